// Made by scripts/epsg-tables.py from the EPSG Dataset v10.076, which IOGP owns and publishes
// under its terms of use (https://epsg.org/terms-of-use.html). This is an extract in another form.

/** Pieces of WKT that rows share, with # for each parameter. */
export const SHAPES: string = `SPHEROID["Bessel 1841",6377397.155,299.1528128,AUTHORITY["EPSG","7004"]]
PRIMEM["Greenwich",0,AUTHORITY["EPSG","8901"]],UNIT["degree",0.0174532925199433,AUTHORITY["EPSG","9122"]],AXIS["Latitude",NORTH],AXIS["Longitude",EAST]
SPHEROID["GRS 1967 Modified",6378160,298.25,AUTHORITY["EPSG","7050"]]
SPHEROID["GRS 1980",6378137,298.257222101,AUTHORITY["EPSG","7019"]]
SPHEROID["Airy 1830",6377563.396,299.3249646,AUTHORITY["EPSG","7001"]]
SPHEROID["Airy Modified 1849",6377340.189,299.3249646,AUTHORITY["EPSG","7002"]]
SPHEROID["Australian National Spheroid",6378160,298.25,AUTHORITY["EPSG","7003"]]
SPHEROID["Bessel Modified",6377492.018,299.1528128,AUTHORITY["EPSG","7005"]]
SPHEROID["Bessel Namibia (GLM)",6377483.86528042,299.1528128,AUTHORITY["EPSG","7046"]]
SPHEROID["Clarke 1858",6378293.64520876,294.260676369261,AUTHORITY["EPSG","7007"]]
SPHEROID["Clarke 1866",6378206.4,294.978698213898,AUTHORITY["EPSG","7008"]]
SPHEROID["Clarke 1866 Michigan",6378450.0475489,294.978697164677,AUTHORITY["EPSG","7009"]]
SPHEROID["Clarke 1880 (Benoit)",6378300.789,293.466315538981,AUTHORITY["EPSG","7010"]]
SPHEROID["Clarke 1880 (IGN)",6378249.2,293.466021293627,AUTHORITY["EPSG","7011"]]
SPHEROID["Clarke 1880 (RGS)",6378249.145,293.465,AUTHORITY["EPSG","7012"]]
SPHEROID["Clarke 1880 (Arc)",6378249.145,293.4663077,AUTHORITY["EPSG","7013"]]
SPHEROID["Clarke 1880 (SGA 1922)",6378249.2,293.46598,AUTHORITY["EPSG","7014"]]
SPHEROID["Everest 1830 (1937 Adjustment)",6377276.345,300.8017,AUTHORITY["EPSG","7015"]]
SPHEROID["Everest 1830 (1967 Definition)",6377298.556,300.8017,AUTHORITY["EPSG","7016"]]
SPHEROID["Everest 1830 Modified",6377304.063,300.8017,AUTHORITY["EPSG","7018"]]
SPHEROID["Helmert 1906",6378200,298.3,AUTHORITY["EPSG","7020"]]
SPHEROID["Indonesian National Spheroid",6378160,298.247,AUTHORITY["EPSG","7021"]]
SPHEROID["International 1924",6378388,297,AUTHORITY["EPSG","7022"]]
SPHEROID["Krassowsky 1940",6378245,298.3,AUTHORITY["EPSG","7024"]]
SPHEROID["NWL 9D",6378145,298.25,AUTHORITY["EPSG","7025"]]
SPHEROID["Plessis 1817",6376523,308.64,AUTHORITY["EPSG","7027"]]
SPHEROID["Struve 1860",6378298.3,294.73,AUTHORITY["EPSG","7028"]]
SPHEROID["War Office",6378300,296,AUTHORITY["EPSG","7029"]]
SPHEROID["WGS 84",6378137,298.257223563,AUTHORITY["EPSG","7030"]]
SPHEROID["GEM 10C",6378137,298.257223563,AUTHORITY["EPSG","7031"]]
SPHEROID["OSU86F",6378136.2,298.257223563,AUTHORITY["EPSG","7032"]]
SPHEROID["OSU91A",6378136.3,298.257223563,AUTHORITY["EPSG","7033"]]
SPHEROID["Clarke 1880",6378249.14480801,293.466307655636,AUTHORITY["EPSG","7034"]]
SPHEROID["Sphere",6371000,0,AUTHORITY["EPSG","7035"]]
PRIMEM["Greenwich",0,AUTHORITY["EPSG","8901"]],UNIT["degree minute second hemisphere",0.0174532925199433,AUTHORITY["EPSG","9108"]],AXIS["Latitude",NORTH],AXIS["Longitude",EAST]
SPHEROID["GRS 1967",6378160,298.247167427,AUTHORITY["EPSG","7036"]]
SPHEROID["Average Terrestrial System 1977",6378135,298.257,AUTHORITY["EPSG","7041"]]
SPHEROID["Everest (1830 Definition)",6377299.36559538,300.801725543355,AUTHORITY["EPSG","7042"]]
SPHEROID["WGS 72",6378135,298.26,AUTHORITY["EPSG","7043"]]
SPHEROID["Everest 1830 (1962 Definition)",6377301.243,300.8017255,AUTHORITY["EPSG","7044"]]
SPHEROID["Everest 1830 (1975 Definition)",6377299.151,300.8017255,AUTHORITY["EPSG","7045"]]
SPHEROID["GRS 1980 Authalic Sphere",6371007,0,AUTHORITY["EPSG","7048"]]
SPHEROID["Clarke 1866 Authalic Sphere",6370997,0,AUTHORITY["EPSG","7052"]]
SPHEROID["International 1924 Authalic Sphere",6371228,0,AUTHORITY["EPSG","7057"]]
SPHEROID["Hughes 1980",6378273,298.279411123064,AUTHORITY["EPSG","7058"]]
SPHEROID["Popular Visualisation Sphere",6378137,0,AUTHORITY["EPSG","7059"]]
SPHEROID["CGCS2000",6378137,298.257222101,AUTHORITY["EPSG","1024"]]
SPHEROID["IAG 1975",6378140,298.257,AUTHORITY["EPSG","7049"]]
SPHEROID["Danish 1876",6377019.27,300,AUTHORITY["EPSG","7051"]]
SPHEROID["Hough 1960",6378270,297,AUTHORITY["EPSG","7053"]]
SPHEROID["PZ-90",6378136,298.257839303,AUTHORITY["EPSG","7054"]]
SPHEROID["Clarke 1880 (international foot)",6378306.3696,293.466307655635,AUTHORITY["EPSG","7055"]]
SPHEROID["Everest 1830 (RSO 1969)",6377295.664,300.8017,AUTHORITY["EPSG","7056"]]
PRIMEM["Bern",7.43958333333333,AUTHORITY["EPSG","8907"]],UNIT["degree",0.0174532925199433,AUTHORITY["EPSG","9122"]],AXIS["Latitude",NORTH],AXIS["Longitude",EAST]
PRIMEM["Bogota",-74.0809166666667,AUTHORITY["EPSG","8904"]],UNIT["degree",0.0174532925199433,AUTHORITY["EPSG","9122"]],AXIS["Latitude",NORTH],AXIS["Longitude",EAST]
PRIMEM["Lisbon",-9.13190611111111,AUTHORITY["EPSG","8902"]],UNIT["degree",0.0174532925199433,AUTHORITY["EPSG","9122"]],AXIS["Latitude",NORTH],AXIS["Longitude",EAST]
PRIMEM["Jakarta",106.807719444444,AUTHORITY["EPSG","8908"]],UNIT["degree",0.0174532925199433,AUTHORITY["EPSG","9122"]],AXIS["Latitude",NORTH],AXIS["Longitude",EAST]
PRIMEM["Ferro",-17.6666666666667,AUTHORITY["EPSG","8909"]],UNIT["degree",0.0174532925199433,AUTHORITY["EPSG","9122"]],AXIS["Latitude",NORTH],AXIS["Longitude",EAST]
PRIMEM["Rome",12.4523333333333,AUTHORITY["EPSG","8906"]],UNIT["degree",0.0174532925199433,AUTHORITY["EPSG","9122"]],AXIS["Latitude",NORTH],AXIS["Longitude",EAST]
PRIMEM["Paris",2.33722917,AUTHORITY["EPSG","8903"]],UNIT["grad",0.0157079632679489,AUTHORITY["EPSG","9105"]],AXIS["Latitude",NORTH],AXIS["Longitude",EAST]
PRIMEM["Brussels",4.367975,AUTHORITY["EPSG","8910"]],UNIT["degree",0.0174532925199433,AUTHORITY["EPSG","9122"]],AXIS["Latitude",NORTH],AXIS["Longitude",EAST]
PRIMEM["Stockholm",18.0582777777778,AUTHORITY["EPSG","8911"]],UNIT["degree",0.0174532925199433,AUTHORITY["EPSG","9122"]],AXIS["Latitude",NORTH],AXIS["Longitude",EAST]
PRIMEM["Athens",23.7163375,AUTHORITY["EPSG","8912"]],UNIT["degree",0.0174532925199433,AUTHORITY["EPSG","9122"]],AXIS["Latitude",NORTH],AXIS["Longitude",EAST]
PRIMEM["Oslo",10.7229166666667,AUTHORITY["EPSG","8913"]],UNIT["degree",0.0174532925199433,AUTHORITY["EPSG","9122"]],AXIS["Latitude",NORTH],AXIS["Longitude",EAST]
PRIMEM["Paris RGS",2.33720833333333,AUTHORITY["EPSG","8914"]],UNIT["grad",0.0157079632679489,AUTHORITY["EPSG","9105"]],AXIS["Latitude",NORTH],AXIS["Longitude",EAST]
PRIMEM["Madrid",-3.687375,AUTHORITY["EPSG","8905"]],UNIT["degree",0.0174532925199433,AUTHORITY["EPSG","9122"]],AXIS["Latitude",NORTH],AXIS["Longitude",EAST]
PRIMEM["Greenwich",0,AUTHORITY["EPSG","8901"]],UNIT["degree",0.0174532925199433,AUTHORITY["EPSG","9122"]],AXIS["Longitude",EAST],AXIS["Latitude",NORTH]
SPHEROID["GSK-2011",6378136.5,298.2564151,AUTHORITY["EPSG","1025"]]
SPHEROID["Zach 1812",6376045,310,AUTHORITY["EPSG","1026"]]
PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Oblique_Stereographic"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Northing",NORTH],AXIS["Easting",EAST]
PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Northing",NORTH],AXIS["Easting",EAST]
PROJECTION["Transverse_Mercator_South_Orientated"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Westing",WEST],AXIS["Southing",SOUTH]
PROJECTION["Hotine_Oblique_Mercator_Azimuth_Center"],PARAMETER["latitude_of_center",#],PARAMETER["longitude_of_center",#],PARAMETER["azimuth",#],PARAMETER["rectified_grid_angle",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Lambert_Conformal_Conic_1SP"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Krovak"],PARAMETER["latitude_of_center",#],PARAMETER["longitude_of_center",#],PARAMETER["azimuth",#],PARAMETER["pseudo_standard_parallel_1",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Southing",SOUTH],AXIS["Westing",WEST]
PROJECTION["Cassini_Soldner"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["Clarke's link",0.201166195164,AUTHORITY["EPSG","9039"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Lambert_Conformal_Conic_1SP"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Northing",NORTH],AXIS["Easting",EAST]
PROJECTION["Cassini_Soldner"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["Gold Coast foot",0.304799710181509,AUTHORITY["EPSG","9094"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Lambert_Conformal_Conic_2SP"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["standard_parallel_1",#],PARAMETER["standard_parallel_2",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Lambert_Conformal_Conic_1SP"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["US survey foot",0.304800609601219,AUTHORITY["EPSG","9003"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Lambert_Azimuthal_Equal_Area"],PARAMETER["latitude_of_center",#],PARAMETER["longitude_of_center",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Lambert_Conformal_Conic_2SP"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["standard_parallel_1",#],PARAMETER["standard_parallel_2",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["US survey foot",0.304800609601219,AUTHORITY["EPSG","9003"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Lambert_Conic_Conformal_(West_Orientated)"],PARAMETER["Latitude of natural origin",#],PARAMETER["Longitude of natural origin",#],PARAMETER["Scale factor at natural origin",#],PARAMETER["False easting",#],PARAMETER["False northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Northing",NORTH],AXIS["Westing",WEST]
PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["foot",0.3048,AUTHORITY["EPSG","9002"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["US survey foot",0.304800609601219,AUTHORITY["EPSG","9003"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Lambert_Conformal_Conic_2SP"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["standard_parallel_1",#],PARAMETER["standard_parallel_2",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["foot",0.3048,AUTHORITY["EPSG","9002"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Oblique_Stereographic"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Cassini_Soldner"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["Clarke's foot",0.3047972654,AUTHORITY["EPSG","9005"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Mercator_1SP"],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Bonne_(South_Orientated)"],PARAMETER["Latitude of natural origin",#],PARAMETER["Longitude of natural origin",#],PARAMETER["False easting",#],PARAMETER["False northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Southing",SOUTH],AXIS["Westing",WEST]
PROJECTION["Albers_Conic_Equal_Area"],PARAMETER["latitude_of_center",#],PARAMETER["longitude_of_center",#],PARAMETER["standard_parallel_1",#],PARAMETER["standard_parallel_2",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["US survey foot",0.304800609601219,AUTHORITY["EPSG","9003"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Polar_Stereographic_(variant_C)"],PARAMETER["Latitude of standard parallel",#],PARAMETER["Longitude of origin",#],PARAMETER["Easting at false origin",#],PARAMETER["Northing at false origin",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",NORTH],AXIS["Northing",NORTH]
PROJECTION["Albers_Conic_Equal_Area"],PARAMETER["latitude_of_center",#],PARAMETER["longitude_of_center",#],PARAMETER["standard_parallel_1",#],PARAMETER["standard_parallel_2",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Polar_Stereographic"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",NORTH],AXIS["Northing",NORTH]
PROJECTION["Lambert_Conformal_Conic_2SP"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["standard_parallel_1",#],PARAMETER["standard_parallel_2",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Northing",NORTH],AXIS["Easting",EAST]
PROJECTION["Lambert_Azimuthal_Equal_Area"],PARAMETER["latitude_of_center",#],PARAMETER["longitude_of_center",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Northing",NORTH],AXIS["Easting",EAST]
PROJECTION["Lambert_Conic_Conformal_(West_Orientated)"],PARAMETER["Latitude of natural origin",#],PARAMETER["Longitude of natural origin",#],PARAMETER["Scale factor at natural origin",#],PARAMETER["False easting",#],PARAMETER["False northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Westing",WEST],AXIS["Northing",NORTH]
PROJECTION["Cassini_Soldner"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Northing",NORTH],AXIS["Easting",EAST]
PROJECTION["Hotine_Oblique_Mercator"],PARAMETER["latitude_of_center",#],PARAMETER["longitude_of_center",#],PARAMETER["azimuth",#],PARAMETER["rectified_grid_angle",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Cassini_Soldner"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["link",0.201168,AUTHORITY["EPSG","9098"]],AXIS["Northing",NORTH],AXIS["Easting",EAST]
PROJECTION["Hotine_Oblique_Mercator"],PARAMETER["latitude_of_center",#],PARAMETER["longitude_of_center",#],PARAMETER["azimuth",#],PARAMETER["rectified_grid_angle",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["British chain (Sears 1922 truncated)",20.116756,AUTHORITY["EPSG","9301"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Azimuthal_Equidistant"],PARAMETER["latitude_of_center",#],PARAMETER["longitude_of_center",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Mercator_2SP"],PARAMETER["standard_parallel_1",#],PARAMETER["central_meridian",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Northing",NORTH],AXIS["Easting",EAST]
PROJECTION["Cassini_Soldner"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["Clarke's foot",0.3047972654,AUTHORITY["EPSG","9005"]],AXIS["Northing",NORTH],AXIS["Easting",EAST]
PROJECTION["Lambert_Azimuthal_Equal_Area"],PARAMETER["latitude_of_center",#],PARAMETER["longitude_of_center",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",SOUTH],AXIS["Northing",SOUTH]
PROJECTION["Lambert_Azimuthal_Equal_Area"],PARAMETER["latitude_of_center",#],PARAMETER["longitude_of_center",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",NORTH],AXIS["Northing",NORTH]
PROJECTION["Cylindrical_Equal_Area"],PARAMETER["standard_parallel_1",#],PARAMETER["central_meridian",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Polar_Stereographic"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",SOUTH],AXIS["Northing",SOUTH]
PROJECTION["Mercator_1SP"],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH],EXTENSION["PROJ4","+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +x_0=0 +y_0=0 +k=1 +units=m +nadgrids=@null +wktext +no_defs"]
PROJECTION["Equirectangular"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Mercator_2SP"],PARAMETER["standard_parallel_1",#],PARAMETER["central_meridian",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Equirectangular"],PARAMETER["standard_parallel_1",#],PARAMETER["central_meridian",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Polar_Stereographic"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",SOUTH],AXIS["Northing",SOUTH]
PROJECTION["Polar_Stereographic"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",NORTH],AXIS["Northing",NORTH]
PROJECTION["Krovak"],PARAMETER["latitude_of_center",#],PARAMETER["longitude_of_center",#],PARAMETER["azimuth",#],PARAMETER["pseudo_standard_parallel_1",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Krovak_Modified"],PARAMETER["Latitude of projection centre",#],PARAMETER["Longitude of origin",#],PARAMETER["Co-latitude of cone axis",#],PARAMETER["Latitude of pseudo standard parallel",#],PARAMETER["Scale factor on pseudo standard parallel",#],PARAMETER["False easting",#],PARAMETER["False northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Southing",SOUTH],AXIS["Westing",WEST]
PROJECTION["Krovak_Modified_(North_Orientated)"],PARAMETER["Latitude of projection centre",#],PARAMETER["Longitude of origin",#],PARAMETER["Co-latitude of cone axis",#],PARAMETER["Latitude of pseudo standard parallel",#],PARAMETER["Scale factor on pseudo standard parallel",#],PARAMETER["False easting",#],PARAMETER["False northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Polyconic"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["Clarke's yard",0.9143917962,AUTHORITY["EPSG","9037"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Polar_Stereographic"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Northing",NORTH],AXIS["Easting",NORTH]
PROJECTION["Polyconic"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Oblique_Stereographic"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["foot",0.3048,AUTHORITY["EPSG","9002"]],AXIS["Northing",NORTH],AXIS["Easting",EAST]
PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["Clarke's foot",0.3047972654,AUTHORITY["EPSG","9005"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Lambert_Conformal_Conic_1SP"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["foot",0.3048,AUTHORITY["EPSG","9002"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Hotine_Oblique_Mercator"],PARAMETER["latitude_of_center",#],PARAMETER["longitude_of_center",#],PARAMETER["azimuth",#],PARAMETER["rectified_grid_angle",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["foot",0.3048,AUTHORITY["EPSG","9002"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Polar_Stereographic_(variant_C)"],PARAMETER["Latitude of standard parallel",#],PARAMETER["Longitude of origin",#],PARAMETER["Easting at false origin",#],PARAMETER["Northing at false origin",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Cassini_Soldner"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Southing",SOUTH],AXIS["Westing",WEST]
PROJECTION["Hotine_Oblique_Mercator_Azimuth_Center"],PARAMETER["latitude_of_center",#],PARAMETER["longitude_of_center",#],PARAMETER["azimuth",#],PARAMETER["rectified_grid_angle",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["foot",0.3048,AUTHORITY["EPSG","9002"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Laborde_Oblique_Mercator"],PARAMETER["latitude_of_center",#],PARAMETER["longitude_of_center",#],PARAMETER["azimuth",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Northing",NORTH],AXIS["Easting",EAST]
PROJECTION["Albers_Conic_Equal_Area"],PARAMETER["latitude_of_center",#],PARAMETER["longitude_of_center",#],PARAMETER["standard_parallel_1",#],PARAMETER["standard_parallel_2",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Northing",NORTH],AXIS["Easting",EAST]
PROJECTION["Tunisia_Mapping_Grid"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["kilometre",1000,AUTHORITY["EPSG","9036"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Lambert_Conic_Near-Conformal"],PARAMETER["Latitude of natural origin",#],PARAMETER["Longitude of natural origin",#],PARAMETER["Scale factor at natural origin",#],PARAMETER["False easting",#],PARAMETER["False northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Lambert_Conformal_Conic_1SP"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["Clarke's foot",0.3047972654,AUTHORITY["EPSG","9005"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Lambert_Conformal_Conic_1SP"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["Indian yard",0.914398530744441,AUTHORITY["EPSG","9084"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Hotine_Oblique_Mercator"],PARAMETER["latitude_of_center",#],PARAMETER["longitude_of_center",#],PARAMETER["azimuth",#],PARAMETER["rectified_grid_angle",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["British chain (Benoit 1895 B)",20.1167824943759,AUTHORITY["EPSG","9062"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Hotine_Oblique_Mercator"],PARAMETER["latitude_of_center",#],PARAMETER["longitude_of_center",#],PARAMETER["azimuth",#],PARAMETER["rectified_grid_angle",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["US survey foot",0.304800609601219,AUTHORITY["EPSG","9003"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["New_Zealand_Map_Grid"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["British yard (Sears 1922)",0.914398414616029,AUTHORITY["EPSG","9040"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Transverse_Mercator_South_Orientated"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["German legal metre",1.0000135965,AUTHORITY["EPSG","9031"]],AXIS["Westing",WEST],AXIS["Southing",SOUTH]
PROJECTION["Hotine_Oblique_Mercator_Azimuth_Center"],PARAMETER["latitude_of_center",#],PARAMETER["longitude_of_center",#],PARAMETER["azimuth",#],PARAMETER["rectified_grid_angle",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Northing",NORTH],AXIS["Easting",EAST]
PROJECTION["Hotine_Oblique_Mercator_Azimuth_Center"],PARAMETER["latitude_of_center",#],PARAMETER["longitude_of_center",#],PARAMETER["azimuth",#],PARAMETER["rectified_grid_angle",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["British chain (Sears 1922)",20.1167651215526,AUTHORITY["EPSG","9042"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Hotine_Oblique_Mercator_Azimuth_Center"],PARAMETER["latitude_of_center",#],PARAMETER["longitude_of_center",#],PARAMETER["azimuth",#],PARAMETER["rectified_grid_angle",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["British foot (Sears 1922)",0.304799471538676,AUTHORITY["EPSG","9041"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Lambert_Conformal_Conic_2SP_Belgium"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["standard_parallel_1",#],PARAMETER["standard_parallel_2",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Transverse_Mercator_Zoned_Grid_System"],PARAMETER["Latitude of natural origin",#],PARAMETER["Initial longitude",#],PARAMETER["Zone width",#],PARAMETER["Scale factor at natural origin",#],PARAMETER["False easting",#],PARAMETER["False northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]
PROJECTION["Polar_Stereographic"],PARAMETER["latitude_of_origin",#],PARAMETER["central_meridian",#],PARAMETER["scale_factor",#],PARAMETER["false_easting",#],PARAMETER["false_northing",#],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Northing",SOUTH],AXIS["Easting",SOUTH]
UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Gravity-related height",UP]
UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Depth",DOWN]
UNIT["foot",0.3048,AUTHORITY["EPSG","9002"]],AXIS["Depth",DOWN]
UNIT["US survey foot",0.304800609601219,AUTHORITY["EPSG","9003"]],AXIS["Gravity-related height",UP]
UNIT["British foot (1936)",0.3048007491,AUTHORITY["EPSG","9095"]],AXIS["Gravity-related height",UP]
UNIT["foot",0.3048,AUTHORITY["EPSG","9002"]],AXIS["Gravity-related height",UP]
UNIT["US survey foot",0.304800609601219,AUTHORITY["EPSG","9003"]],AXIS["Depth",DOWN]
UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Local depth",DOWN]
UNIT["foot",0.3048,AUTHORITY["EPSG","9002"]],AXIS["Local depth",DOWN]`;

/** code|name|datum|Esri's name for it|its code|ellipsoid's shape|shape|deprecated */
export const GEOGRAPHIC: string = `3819|HD1909|Hungarian_Datum_1909||1024|0|1|
3821|TWD67|Taiwan_Datum_1967|TWD_1967|1025|2|1|
3824|TWD97|Taiwan_Datum_1997|TWD_1997|1026|3|1|
3889|IGRS|Iraqi_Geospatial_Reference_System||1029|3|1|
3906|MGI 1901|MGI_1901||1031|0|1|
4001|Unknown datum based upon the Airy 1830 ellipsoid (deprecated)|Not_specified_based_on_Airy_1830_ellipsoid|Airy_1830|6001|4|1|1
4002|Unknown datum based upon the Airy Modified 1849 ellipsoid (deprecated)|Not_specified_based_on_Airy_Modified_1849_ellipsoid|Airy_Modified|6002|5|1|1
4003|Unknown datum based upon the Australian National Spheroid (deprecated)|Not_specified_based_on_Australian_National_Spheroid|Australian|6003|6|1|1
4004|Unknown datum based upon the Bessel 1841 ellipsoid (deprecated)|Not_specified_based_on_Bessel_1841_ellipsoid|Bessel_1841|6004|0|1|1
4005|Unknown datum based upon the Bessel Modified ellipsoid (deprecated)|Not_specified_based_on_Bessel_Modified_ellipsoid|Bessel_Modified|6005|7|1|1
4006|Unknown datum based upon the Bessel Namibia ellipsoid (deprecated)|Not_specified_based_on_Bessel_Namibia_ellipsoid|Bessel_Namibia|6006|8|1|1
4007|Unknown datum based upon the Clarke 1858 ellipsoid (deprecated)|Not_specified_based_on_Clarke_1858_ellipsoid|Clarke_1858|6007|9|1|1
4008|Unknown datum based upon the Clarke 1866 ellipsoid (deprecated)|Not_specified_based_on_Clarke_1866_ellipsoid|Clarke_1866|6008|10|1|1
4009|Unknown datum based upon the Clarke 1866 Michigan ellipsoid (deprecated)|Not_specified_based_on_Clarke_1866_Michigan_ellipsoid|Clarke_1866_Michigan|6009|11|1|1
4010|Unknown datum based upon the Clarke 1880 (Benoit) ellipsoid (deprecated)|Not_specified_based_on_Clarke_1880_Benoit_ellipsoid|Clarke_1880_Benoit|6010|12|1|1
4011|Unknown datum based upon the Clarke 1880 (IGN) ellipsoid (deprecated)|Not_specified_based_on_Clarke_1880_IGN_ellipsoid|Clarke_1880_IGN|6011|13|1|1
4012|Unknown datum based upon the Clarke 1880 (RGS) ellipsoid (deprecated)|Not_specified_based_on_Clarke_1880_RGS_ellipsoid|Clarke_1880_RGS|6012|14|1|1
4013|Unknown datum based upon the Clarke 1880 (Arc) ellipsoid (deprecated)|Not_specified_based_on_Clarke_1880_Arc_ellipsoid|Clarke_1880_Arc|6013|15|1|1
4014|Unknown datum based upon the Clarke 1880 (SGA 1922) ellipsoid (deprecated)|Not_specified_based_on_Clarke_1880_SGA_1922_ellipsoid|Clarke_1880_SGA|6014|16|1|1
4015|Unknown datum based upon the Everest 1830 (1937 Adjustment) ellipsoid (deprecated)|Not_specified_based_on_Everest_1830_1937_Adjustment_ellipsoid|Everest_Adj_1937|6015|17|1|1
4016|Unknown datum based upon the Everest 1830 (1967 Definition) ellipsoid (deprecated)|Not_specified_based_on_Everest_1830_1967_Definition_ellipsoid|Everest_Def_1967|6016|18|1|1
4018|Unknown datum based upon the Everest 1830 Modified ellipsoid (deprecated)|Not_specified_based_on_Everest_1830_Modified_ellipsoid|Everest_Modified|6018|19|1|1
4019|Unknown datum based upon the GRS 1980 ellipsoid (deprecated)|Not_specified_based_on_GRS_1980_ellipsoid|GRS_1980|6019|3|1|1
4020|Unknown datum based upon the Helmert 1906 ellipsoid (deprecated)|Not_specified_based_on_Helmert_1906_ellipsoid|Helmert_1906|6020|20|1|1
4021|Unknown datum based upon the Indonesian National Spheroid (deprecated)|Not_specified_based_on_Indonesian_National_Spheroid|Indonesian|6021|21|1|1
4022|Unknown datum based upon the International 1924 ellipsoid (deprecated)|Not_specified_based_on_International_1924_ellipsoid|International_1924|6022|22|1|1
4023|MOLDREF99|MOLDREF99||1032|3|1|
4024|Unknown datum based upon the Krassowsky 1940 ellipsoid (deprecated)|Not_specified_based_on_Krassowsky_1940_ellipsoid|Krasovsky_1940|6024|23|1|1
4025|Unknown datum based upon the NWL 9D ellipsoid (deprecated)|Not_specified_based_on_NWL_9D_ellipsoid|NWL_9D|6025|24|1|1
4027|Unknown datum based upon the Plessis 1817 ellipsoid (deprecated)|Not_specified_based_on_Plessis_1817_ellipsoid|Plessis_1817|6027|25|1|1
4028|Unknown datum based upon the Struve 1860 ellipsoid (deprecated)|Not_specified_based_on_Struve_1860_ellipsoid|Struve_1860|6028|26|1|1
4029|Unknown datum based upon the War Office ellipsoid (deprecated)|Not_specified_based_on_War_Office_ellipsoid|War_Office|6029|27|1|1
4030|Unknown datum based upon the WGS 84 ellipsoid (deprecated)|Not_specified_based_on_WGS_84_ellipsoid||6030|28|1|1
4031|Unknown datum based upon the GEM 10C ellipsoid (deprecated)|Not_specified_based_on_GEM_10C_ellipsoid|GEM_10C|6031|29|1|1
4032|Unknown datum based upon the OSU86F ellipsoid (deprecated)|Not_specified_based_on_OSU86F_ellipsoid|OSU_86F|6032|30|1|1
4033|Unknown datum based upon the OSU91A ellipsoid (deprecated)|Not_specified_based_on_OSU91A_ellipsoid|OSU_91A|6033|31|1|1
4034|Unknown datum based upon the Clarke 1880 ellipsoid (deprecated)|Not_specified_based_on_Clarke_1880_ellipsoid|Clarke_1880|6034|32|1|1
4035|Unknown datum based upon the Authalic Sphere (deprecated)|Not_specified_based_on_Authalic_Sphere|Sphere|6035|33|34|1
4036|Unknown datum based upon the GRS 1967 ellipsoid (deprecated)|Not_specified_based_on_GRS_1967_ellipsoid|GRS_1967|6036|35|1|1
4041|Unknown datum based upon the Average Terrestrial System 1977 ellipsoid (deprecated)|Not_specified_based_on_Average_Terrestrial_System_1977_ellipsoid||6041|36|1|1
4042|Unknown datum based upon the Everest (1830 Definition) ellipsoid (deprecated)|Not_specified_based_on_Everest_1830_Definition_ellipsoid|Everest_1830|6042|37|1|1
4043|Unknown datum based upon the WGS 72 ellipsoid (deprecated)|Not_specified_based_on_WGS_72_ellipsoid||6043|38|1|1
4044|Unknown datum based upon the Everest 1830 (1962 Definition) ellipsoid (deprecated)|Not_specified_based_on_Everest_1830_1962_Definition_ellipsoid|Everest_Def_1962|6044|39|1|1
4045|Unknown datum based upon the Everest 1830 (1975 Definition) ellipsoid (deprecated)|Not_specified_based_on_Everest_1830_1975_Definition_ellipsoid|Everest_Def_1975|6045|40|1|1
4046|RGRDC 2005|Reseau_Geodesique_de_la_RDC_2005||1033|3|1|
4047|Unspecified datum based upon the GRS 1980 Authalic Sphere (deprecated)|Not_specified_based_on_GRS_1980_Authalic_Sphere|Sphere_GRS_1980_Authalic|6047|41|1|1
4052|Unspecified datum based upon the Clarke 1866 Authalic Sphere (deprecated)|Not_specified_based_on_Clarke_1866_Authalic_Sphere|Sphere_Clarke_1866_Authalic|6052|42|1|1
4053|Unspecified datum based upon the International 1924 Authalic Sphere (deprecated)|Not_specified_based_on_International_1924_Authalic_Sphere|Sphere_International_1924_Authalic|6053|43|1|1
4054|Unspecified datum based upon the Hughes 1980 ellipsoid (deprecated)|Not_specified_based_on_Hughes_1980_ellipsoid|Hughes_1980|6054|44|1|1
4055|Popular Visualisation CRS (deprecated)|Popular_Visualisation_Datum|WGS_1984_Major_Auxiliary_Sphere|6055|45|1|1
4075|SREF98|Serbian_Reference_Network_1998||1034|3|1|
4081|REGCAN95|Red_Geodesica_de_Canarias_1995||1035|3|1|
4120|Greek|Greek||6120|0|1|
4121|GGRS87|Greek_Geodetic_Reference_System_1987|GGRS_1987|6121|3|1|
4122|ATS77|Average_Terrestrial_System_1977|ATS_1977|6122|36|1|
4123|KKJ|Kartastokoordinaattijarjestelma_1966|KKJ|6123|22|1|
4124|RT90|Rikets_koordinatsystem_1990|RT_1990|6124|0|1|
4125|Samboja (deprecated)|Samboja||6125|0|34|1
4126|LKS94 (ETRS89) (deprecated)|Lithuania_1994_ETRS89|Lithuania_1994|6126|3|34|1
4127|Tete|Tete||6127|10|1|
4128|Madzansua|Madzansua||6128|10|1|
4129|Observatario|Observatario||6129|10|1|
4130|Moznet|Moznet_ITRF94|Moznet|6130|28|1|
4131|Indian 1960|Indian_1960||6131|17|1|
4132|FD58|Final_Datum_1958|FD_1958|6132|14|1|
4133|EST92|Estonia_1992||6133|3|1|
4134|PSD93|PDO_Survey_Datum_1993|PDO_1993|6134|14|1|
4135|Old Hawaiian|Old_Hawaiian||6135|10|1|
4136|St. Lawrence Island|St_Lawrence_Island||6136|10|1|
4137|St. Paul Island|St_Paul_Island||6137|10|1|
4138|St. George Island|St_George_Island||6138|10|1|
4139|Puerto Rico|Puerto_Rico||6139|10|1|
4140|NAD83(CSRS98) (deprecated)|NAD83_Canadian_Spatial_Reference_System|North_American_1983_CSRS|6140|3|34|1
4141|Israel 1993|Israel_1993|Israel|6141|3|1|
4142|Locodjo 1965|Locodjo_1965||6142|14|1|
4143|Abidjan 1987|Abidjan_1987||6143|14|1|
4144|Kalianpur 1937|Kalianpur_1937||6144|17|1|
4145|Kalianpur 1962|Kalianpur_1962||6145|39|1|
4146|Kalianpur 1975|Kalianpur_1975||6146|40|1|
4147|Hanoi 1972|Hanoi_1972||6147|23|1|
4148|Hartebeesthoek94|Hartebeesthoek94|Hartebeesthoek_1994|6148|28|1|
4149|CH1903|CH1903||6149|0|1|
4150|CH1903+|CH1903+||6150|0|1|
4151|CHTRS95|Swiss_Terrestrial_Reference_System_1995|Swiss_TRF_1995|6151|3|1|
4152|NAD83(HARN)|NAD83_High_Accuracy_Reference_Network|North_American_1983_HARN|6152|3|1|
4153|Rassadiran|Rassadiran||6153|22|1|
4154|ED50(ED77)|European_Datum_1950_1977|European_1950_ED77|6154|22|1|
4155|Dabola 1981|Dabola_1981||6155|13|1|
4156|S-JTSK|System_of_the_Unified_Trigonometrical_Cadastral_Network|S_JTSK|6156|0|1|
4157|Mount Dillon|Mount_Dillon||6157|9|1|
4158|Naparima 1955|Naparima_1955||6158|22|1|
4159|ELD79|European_Libyan_Datum_1979|European_Libyan_1979|6159|22|1|
4160|Chos Malal 1914|Chos_Malal_1914||6160|22|1|
4161|Pampa del Castillo|Pampa_del_Castillo||6161|22|1|
4162|Korean 1985|Korean_Datum_1985||6162|0|1|
4163|Yemen NGN96|Yemen_National_Geodetic_Network_1996|Yemen_NGN_1996|6163|28|1|
4164|South Yemen|South_Yemen||6164|23|1|
4165|Bissau|Bissau||6165|22|1|
4166|Korean 1995|Korean_Datum_1995||6166|28|1|
4167|NZGD2000|New_Zealand_Geodetic_Datum_2000|NZGD_2000|6167|3|1|
4168|Accra|Accra||6168|27|1|
4169|American Samoa 1962|American_Samoa_1962||6169|10|1|
4170|SIRGAS 1995|Sistema_de_Referencia_Geocentrico_para_America_del_Sur_1995|SIRGAS|6170|3|1|
4171|RGF93 v1|Reseau_Geodesique_Francais_1993_v1|RGF_1993|6171|3|1|
4172|POSGAR (deprecated)|Posiciones_Geodesicas_Argentinas|POSGAR|6172|3|34|1
4173|IRENET95|IRENET95||6173|3|1|
4174|Sierra Leone 1924|Sierra_Leone_Colony_1924|Sierra_Leone_1924|6174|27|1|
4175|Sierra Leone 1968|Sierra_Leone_1968||6175|14|1|
4176|Australian Antarctic|Australian_Antarctic_Datum_1998|Australian_Antarctic_1998|6176|3|1|
4178|Pulkovo 1942(83)|Pulkovo_1942_83|Pulkovo_1942_Adj_1983|6178|23|1|
4179|Pulkovo 1942(58)|Pulkovo_1942_58|Pulkovo_1942_Adj_1958|6179|23|1|
4180|EST97|Estonia_1997||6180|3|1|
4181|LUREF|Luxembourg_Reference_Frame||6181|22|1|
4182|Azores Occidental 1939|Azores_Occidental_Islands_1939||6182|22|1|
4183|Azores Central 1948|Azores_Central_Islands_1948||6183|22|1|
4184|Azores Oriental 1940|Azores_Oriental_Islands_1940||6184|22|1|
4185|Madeira 1936 (deprecated)|Madeira_1936||6185|22|34|1
4188|OSNI 1952|OSNI_1952||6188|4|1|
4189|REGVEN|Red_Geodesica_Venezolana|REGVEN|6189|3|1|
4190|POSGAR 98|Posiciones_Geodesicas_Argentinas_1998|POSGAR_1998|6190|3|1|
4191|Albanian 1987|Albanian_1987||6191|23|1|
4192|Douala 1948|Douala_1948||6192|22|1|
4193|Manoca 1962|Manoca_1962||6193|13|1|
4194|Qornoq 1927|Qornoq_1927||6194|22|1|
4195|Scoresbysund 1952|Scoresbysund_1952||6195|22|1|
4196|Ammassalik 1958|Ammassalik_1958||6196|22|1|
4197|Garoua|Garoua||6197|14|1|
4198|Kousseri|Kousseri||6198|14|1|
4199|Egypt 1930|Egypt_1930||6199|22|1|
4200|Pulkovo 1995|Pulkovo_1995||6200|23|1|
4201|Adindan|Adindan||6201|14|1|
4202|AGD66|Australian_Geodetic_Datum_1966|Australian_1966|6202|6|1|
4203|AGD84|Australian_Geodetic_Datum_1984|Australian_1984|6203|6|1|
4204|Ain el Abd|Ain_el_Abd_1970||6204|22|1|
4205|Afgooye|Afgooye||6205|23|1|
4206|Agadez|Agadez||6206|13|1|
4207|Lisbon|Lisbon_1937|Lisbon|6207|22|1|
4208|Aratu|Aratu||6208|22|1|
4209|Arc 1950|Arc_1950||6209|15|1|
4210|Arc 1960|Arc_1960||6210|14|1|
4211|Batavia|Batavia||6211|0|1|
4212|Barbados 1938|Barbados_1938||6212|14|1|
4213|Beduaram|Beduaram||6213|13|1|
4214|Beijing 1954|Beijing_1954||6214|23|1|
4215|BD50|Reseau_National_Belge_1950|Belge_1950|6215|22|1|
4216|Bermuda 1957|Bermuda_1957||6216|10|1|
4218|Bogota 1975|Bogota_1975|Bogota|6218|22|1|
4219|Bukit Rimpah|Bukit_Rimpah||6219|0|1|
4220|Camacupa 1948|Camacupa_1948|Camacupa|6220|14|1|
4221|Campo Inchauspe|Campo_Inchauspe||6221|22|1|
4222|Cape|Cape||6222|15|1|
4223|Carthage|Carthage||6223|13|1|
4224|Chua|Chua||6224|22|1|
4225|Corrego Alegre 1970-72|Corrego_Alegre_1970-72|Corrego_Alegre|6225|22|1|
4226|Cote d'Ivoire (deprecated)|Cote_d_Ivoire||6226|13|34|1
4227|Deir ez Zor|Deir_ez_Zor||6227|13|1|
4228|Douala (deprecated)|Douala||6228|13|34|1
4229|Egypt 1907|Egypt_1907||6229|20|1|
4230|ED50|European_Datum_1950|European_1950|6230|22|1|
4231|ED87|European_Datum_1987|European_1987|6231|22|1|
4232|Fahud|Fahud||6232|14|1|
4233|Gandajika 1970 (deprecated)|Gandajika_1970||6233|22|1|1
4234|Garoua (deprecated)|Garoua||6234|13|34|1
4235|Guyane Francaise (deprecated)|Guyane_Francaise||6235|22|34|1
4236|Hu Tzu Shan 1950|Hu_Tzu_Shan_1950|Hu_Tzu_Shan|6236|22|1|
4237|HD72|Hungarian_Datum_1972|Hungarian_1972|6237|35|1|
4238|ID74|Indonesian_Datum_1974|Indonesian_1974|6238|21|1|
4239|Indian 1954|Indian_1954||6239|17|1|
4240|Indian 1975|Indian_1975||6240|17|1|
4241|Jamaica 1875|Jamaica_1875||6241|32|1|
4242|JAD69|Jamaica_1969||6242|10|1|
4243|Kalianpur 1880|Kalianpur_1880||6243|37|1|
4244|Kandawala|Kandawala||6244|17|1|
4245|Kertau 1968|Kertau_1968|Kertau|6245|19|1|
4246|KOC|Kuwait_Oil_Company||6246|14|1|
4247|La Canoa|La_Canoa||6247|22|1|
4248|PSAD56|Provisional_South_American_Datum_1956|Provisional_S_American_1956|6248|22|1|
4249|Lake|Lake||6249|22|1|
4250|Leigon|Leigon||6250|14|1|
4251|Liberia 1964|Liberia_1964||6251|14|1|
4252|Lome|Lome||6252|13|1|
4253|Luzon 1911|Luzon_1911||6253|10|1|
4254|Hito XVIII 1963|Hito_XVIII_1963||6254|22|1|
4255|Herat North|Herat_North||6255|22|1|
4256|Mahe 1971|Mahe_1971||6256|14|1|
4257|Makassar|Makassar||6257|0|1|
4258|ETRS89|European_Terrestrial_Reference_System_1989|ETRS_1989|6258|3|1|
4259|Malongo 1987|Malongo_1987||6259|22|1|
4260|Manoca (deprecated)|Manoca||6260|14|34|1
4261|Merchich|Merchich||6261|13|1|
4262|Massawa|Massawa||6262|0|1|
4263|Minna|Minna||6263|14|1|
4264|Mhast (deprecated)|Mhast||6264|22|1|1
4265|Monte Mario|Monte_Mario||6265|22|1|
4266|M'poraloko|M_poraloko|Mporaloko|6266|13|1|
4267|NAD27|North_American_Datum_1927|North_American_1927|6267|10|1|
4268|NAD27 Michigan (deprecated)|NAD27_Michigan|North_American_Michigan|6268|11|1|1
4269|NAD83|North_American_Datum_1983|North_American_1983|6269|3|1|
4270|Nahrwan 1967|Nahrwan_1967||6270|14|1|
4271|Naparima 1972|Naparima_1972||6271|22|1|
4272|NZGD49|New_Zealand_Geodetic_Datum_1949|New_Zealand_1949|6272|22|1|
4273|NGO 1948|NGO_1948||6273|7|1|
4274|Datum 73|Datum_73||6274|22|1|
4275|NTF|Nouvelle_Triangulation_Francaise|NTF|6275|13|1|
4276|NSWC 9Z-2|NSWC_9Z-2|NSWC_9Z_2|6276|24|1|
4277|OSGB36|Ordnance_Survey_of_Great_Britain_1936|OSGB_1936|6277|4|1|
4278|OSGB70|OSGB_1970_SN||6278|4|1|
4279|OS(SN)80|OS_SN_1980||6279|4|1|
4280|Padang (deprecated)|Padang_1884||6280|0|1|1
4281|Palestine 1923|Palestine_1923||6281|12|1|
4282|Pointe Noire|Congo_1960_Pointe_Noire|Pointe_Noire|6282|13|1|
4283|GDA94|Geocentric_Datum_of_Australia_1994|GDA_1994|6283|3|1|
4284|Pulkovo 1942|Pulkovo_1942||6284|23|1|
4285|Qatar 1974|Qatar_1974|Qatar|6285|22|1|
4286|Qatar 1948|Qatar_1948||6286|20|1|
4287|Qornoq (deprecated)|Qornoq||6287|22|34|1
4288|Loma Quintana|Loma_Quintana||6288|22|1|
4289|Amersfoort|Amersfoort||6289|0|1|
4291|SAD69 (deprecated)|South_American_Datum_1969|South_American_1969|6291|35|34|1
4292|Sapper Hill 1943|Sapper_Hill_1943||6292|22|1|
4293|Schwarzeck|Schwarzeck||6293|8|1|
4294|Segora (deprecated)|Segora||6294|0|34|1
4295|Serindung|Serindung||6295|0|1|
4296|Sudan (deprecated)|Sudan||6296|13|34|1
4297|Tananarive|Tananarive_1925||6297|22|1|
4298|Timbalai 1948|Timbalai_1948||6298|18|1|
4299|TM65|TM65||6299|5|1|
4300|TM75|Geodetic_Datum_of_1965|TM75|6300|5|1|
4301|Tokyo|Tokyo||6301|0|1|
4302|Trinidad 1903|Trinidad_1903||6302|9|1|
4303|TC(1948)|Trucial_Coast_1948||6303|20|1|
4304|Voirol 1875|Voirol_1875||6304|13|1|
4306|Bern 1938|Bern_1938||6306|0|1|
4307|Nord Sahara 1959|Nord_Sahara_1959||6307|14|1|
4308|RT38|Stockholm_1938||6308|0|1|
4309|Yacare|Yacare||6309|22|1|
4310|Yoff|Yoff||6310|13|1|
4311|Zanderij|Zanderij||6311|22|1|
4312|MGI|Militar-Geographische_Institut|MGI|6312|0|1|
4313|BD72|Reseau_National_Belge_1972|Belge_1972|6313|22|1|
4314|DHDN|Deutsches_Hauptdreiecksnetz||6314|0|1|
4315|Conakry 1905|Conakry_1905||6315|13|1|
4316|Dealul Piscului 1930|Dealul_Piscului_1930|Dealul_Piscului_1933|6316|22|1|
4317|Dealul Piscului 1970 (deprecated)|Dealul_Piscului_1970||6317|23|1|1
4318|NGN|National_Geodetic_Network|NGN|6318|28|1|
4319|KUDAMS|Kuwait_Utility||6319|3|1|
4322|WGS 72|World_Geodetic_System_1972|WGS_1972|6322|38|1|
4324|WGS 72BE|WGS_72_Transit_Broadcast_Ephemeris|WGS_1972_BE|6324|38|1|
4326|WGS 84|WGS_1984||6326|28|1|
4463|RGSPM06|Reseau_Geodesique_de_Saint_Pierre_et_Miquelon_2006|Reseau_Geodesique_de_St_Pierre_et_Miquelon_2006|1038|3|1|
4470|RGM04|Reseau_Geodesique_de_Mayotte_2004||1036|3|1|
4475|Cadastre 1997|Cadastre_1997||1037|22|1|
4483|Mexico ITRF92|Mexico_ITRF92|Mexican_Datum_of_1993|1042|3|1|
4490|China Geodetic Coordinate System 2000|China_2000||1043|46|1|
4555|New Beijing|New_Beijing||1045|23|1|
4558|RRAF 1991|Reseau_de_Reference_des_Antilles_Francaises_1991|RRAF_1991|1047|3|1|
4600|Anguilla 1957|Anguilla_1957||6600|14|1|
4601|Antigua 1943|Antigua_1943||6601|14|1|
4602|Dominica 1945|Dominica_1945||6602|14|1|
4603|Grenada 1953|Grenada_1953||6603|14|1|
4604|Montserrat 1958|Montserrat_1958||6604|14|1|
4605|St. Kitts 1955|St_Kitts_1955||6605|14|1|
4606|St. Lucia 1955|St_Lucia_1955||6606|14|1|
4607|St. Vincent 1945|St_Vincent_1945||6607|14|1|
4608|NAD27(76)|North_American_Datum_1927_1976|NAD_1927_Definition_1976|6608|10|1|
4609|NAD27(CGQ77)|North_American_Datum_1927_CGQ77|NAD_1927_CGQ77|6609|10|1|
4610|Xian 1980|Xian_1980||6610|47|1|
4611|Hong Kong 1980|Hong_Kong_1980||6611|22|1|
4612|JGD2000|Japanese_Geodetic_Datum_2000|JGD_2000|6612|3|1|
4613|Segara|Gunung_Segara||6613|0|1|
4614|QND95|Qatar_National_Datum_1995|QND_1995|6614|22|1|
4615|Porto Santo|Porto_Santo_1936||6615|22|1|
4616|Selvagem Grande|Selvagem_Grande|Selvagem_Grande_1938|6616|22|1|
4617|NAD83(CSRS)|NAD83_Canadian_Spatial_Reference_System|North_American_1983_CSRS|6140|3|1|
4618|SAD69|South_American_Datum_1969|South_American_1969|6618|2|1|
4619|SWEREF99|SWEREF99||6619|3|1|
4620|Point 58|Point_58||6620|14|1|
4621|Fort Marigot|Fort_Marigot||6621|22|1|
4622|Guadeloupe 1948|Guadeloupe_1948|Sainte_Anne|6622|22|1|
4623|CSG67|Centre_Spatial_Guyanais_1967|CSG_1967|6623|22|1|
4624|RGFG95|Reseau_Geodesique_Francais_Guyane_1995|RGFG_1995|6624|3|1|
4625|Martinique 1938|Martinique_1938|Fort_Desaix|6625|22|1|
4626|Reunion 1947|Reunion_1947||6626|22|1|
4627|RGR92|Reseau_Geodesique_de_la_Reunion_1992|RGR_1992|6627|3|1|
4628|Tahiti 52|Tahiti_52|Tahiti_1952|6628|22|1|
4629|Tahaa 54|Tahaa_54|Tahaa_1954|6629|22|1|
4630|IGN72 Nuku Hiva|IGN72_Nuku_Hiva||6630|22|1|
4631|K0 1949 (deprecated)|K0_1949|Kerguelen_Island_1949|6631|22|1|1
4632|Combani 1950|Combani_1950||6632|22|1|
4633|IGN56 Lifou|IGN56_Lifou||6633|22|1|
4634|IGN72 Grand Terre (deprecated)|IGN72_Grande_Terre||6634|22|34|1
4635|ST87 Ouvea (deprecated)|ST87_Ouvea||6635|22|1|1
4636|Petrels 1972|Petrels_1972||6636|22|1|
4637|Perroud 1950|Pointe_Geologie_Perroud_1950||6637|22|1|
4638|Saint Pierre et Miquelon 1950|Saint_Pierre_et_Miquelon_1950||6638|10|1|
4639|MOP78|MOP78||6639|22|1|
4640|RRAF 1991 (deprecated)|Reseau_de_Reference_des_Antilles_Francaises_1991|RRAF_1991|6640|28|1|1
4641|IGN53 Mare|IGN53_Mare||6641|22|1|
4642|ST84 Ile des Pins|ST84_Ile_des_Pins||6642|22|1|
4643|ST71 Belep|ST71_Belep||6643|22|1|
4644|NEA74 Noumea|NEA74_Noumea||6644|22|1|
4645|RGNC 1991 (deprecated)|Reseau_Geodesique_Nouvelle_Caledonie_1991|RGNC_1991|6645|22|1|1
4646|Grand Comoros|Grand_Comoros||6646|22|1|
4657|Reykjavik 1900|Reykjavik_1900||6657|48|1|
4658|Hjorsey 1955|Hjorsey_1955||6658|22|1|
4659|ISN93|Islands_Net_1993|Islands_Network_1993|6659|3|1|
4660|Helle 1954|Helle_1954||6660|22|1|
4661|LKS92|Latvia_1992||6661|3|1|
4662|IGN72 Grande Terre|IGN72_Grande_Terre||6634|22|1|
4663|Porto Santo 1995|Porto_Santo_1995||6663|22|1|
4664|Azores Oriental 1995|Azores_Oriental_Islands_1995||6664|22|1|
4665|Azores Central 1995|Azores_Central_Islands_1995||6665|22|1|
4666|Lisbon 1890|Lisbon_1890||6666|0|1|
4667|IKBD-92|Iraq-Kuwait_Boundary_Datum_1992|Iraq_Kuwait_Boundary_1992|6667|28|1|
4668|ED79|European_Datum_1979|European_1979|6668|22|1|
4669|LKS94|Lithuania_1994_ETRS89|Lithuania_1994|6126|3|1|
4670|IGM95|Istituto_Geografico_Militaire_1995|IGM_1995|6670|3|1|
4671|Voirol 1879|Voirol_1879||6671|13|1|
4672|Chatham Islands 1971|Chatham_Islands_Datum_1971|Chatham_Island_1971|6672|22|1|
4673|Chatham Islands 1979|Chatham_Islands_Datum_1979|Chatham_Islands_1979|6673|22|1|
4674|SIRGAS 2000|Sistema_de_Referencia_Geocentrico_para_las_AmericaS_2000|SIRGAS_2000|6674|3|1|
4675|Guam 1963|Guam_1963||6675|10|1|
4676|Vientiane 1982|Vientiane_1982||6676|23|1|
4677|Lao 1993|Lao_1993||6677|23|1|
4678|Lao 1997|Lao_National_Datum_1997||6678|23|1|
4679|Jouik 1961|Jouik_1961||6679|14|1|
4680|Nouakchott 1965|Nouakchott_1965||6680|14|1|
4681|Mauritania 1999 (deprecated)|Mauritania_1999||6681|14|1|1
4682|Gulshan 303|Gulshan_303||6682|17|1|
4683|PRS92|Philippine_Reference_System_1992||6683|10|1|
4684|Gan 1970|Gan_1970||6684|22|1|
4685|Gandajika (deprecated)|Gandajika||6685|22|1|1
4686|MAGNA-SIRGAS|Marco_Geocentrico_Nacional_de_Referencia|MAGNA|6686|3|1|
4687|RGPF|Reseau_Geodesique_de_la_Polynesie_Francaise||6687|3|1|
4688|Fatu Iva 72|Fatu_Iva_72|Fatu_Iva_1972|6688|22|1|
4689|IGN63 Hiva Oa|IGN63_Hiva_Oa||6689|22|1|
4690|Tahiti 79|Tahiti_79|Tahiti_1979|6690|22|1|
4691|Moorea 87|Moorea_87|Moorea_1987|6691|22|1|
4692|Maupiti 83|Maupiti_83|Maupiti_1983|6692|22|1|
4693|Nakhl-e Ghanem|Nakhl-e_Ghanem||6693|28|1|
4694|POSGAR 94|Posiciones_Geodesicas_Argentinas_1994|POSGAR_1994|6694|28|1|
4695|Katanga 1955|Katanga_1955||6695|10|1|
4696|Kasai 1953|Kasai_1953||6696|14|1|
4697|IGC 1962 6th Parallel South|IGC_1962_Arc_of_the_6th_Parallel_South||6697|14|1|
4698|IGN 1962 Kerguelen|IGN_1962_Kerguelen|Kerguelen_Island_1949|6698|22|1|
4699|Le Pouce 1934|Le_Pouce_1934||6699|14|1|
4700|IGN Astro 1960|IGN_Astro_1960||6700|14|1|
4701|IGCB 1955|Institut_Geographique_du_Congo_Belge_1955||6701|14|1|
4702|Mauritania 1999|Mauritania_1999||6702|3|1|
4703|Mhast 1951|Missao_Hidrografico_Angola_y_Sao_Tome_1951|Mhast_1951|6703|14|1|
4704|Mhast (onshore)|Mhast_onshore|Mhast_Onshore|6704|22|1|
4705|Mhast (offshore)|Mhast_offshore|Mhast_Offshore|6705|22|1|
4706|Egypt Gulf of Suez S-650 TL|Egypt_Gulf_of_Suez_S-650_TL||6706|20|1|
4707|Tern Island 1961|Tern_Island_1961||6707|22|1|
4708|Cocos Islands 1965|Cocos_Islands_1965|Anna_1_1965|6708|6|1|
4709|Iwo Jima 1945|Iwo_Jima_1945|Beacon_E_1945|6709|22|1|
4710|Astro DOS 71|Astro_DOS_71|DOS_71_4|6710|22|1|
4711|Marcus Island 1952|Marcus_Island_1952|Astro_1952|6711|22|1|
4712|Ascension Island 1958|Ascension_Island_1958||6712|22|1|
4713|Ayabelle Lighthouse|Ayabelle_Lighthouse|Ayabelle|6713|14|1|
4714|Bellevue|Bellevue|Bellevue_IGN|6714|22|1|
4715|Camp Area Astro|Camp_Area_Astro|Camp_Area|6715|22|1|
4716|Phoenix Islands 1966|Phoenix_Islands_1966|Canton_1966|6716|22|1|
4717|Cape Canaveral|Cape_Canaveral||6717|10|1|
4718|Solomon 1968|Solomon_1968||6718|22|1|
4719|Easter Island 1967|Easter_Island_1967||6719|22|1|
4720|Fiji 1986|Fiji_Geodetic_Datum_1986|Fiji_1986|6720|38|1|
4721|Fiji 1956|Fiji_1956||6721|22|1|
4722|South Georgia 1968|South_Georgia_1968|ISTS_061_1968|6722|22|1|
4723|GCGD59|Grand_Cayman_Geodetic_Datum_1959|Grand_Cayman_1959|6723|10|1|
4724|Diego Garcia 1969|Diego_Garcia_1969|ISTS_073_1969|6724|22|1|
4725|Johnston Island 1961|Johnston_Island_1961||6725|22|1|
4726|SIGD61|Sister_Islands_Geodetic_Datum_1961|Little_Cayman_1961|6726|10|1|
4727|Midway 1961|Midway_1961||6727|22|1|
4728|PN84|Pico_de_las_Nieves_1984|Pico_de_Las_Nieves|6728|22|1|
4729|Pitcairn 1967|Pitcairn_1967||6729|22|1|
4730|Santo 1965|Santo_1965|Santo_DOS_1965|6730|22|1|
4731|Viti Levu 1916 (deprecated)|Viti_Levu_1916||6731|14|1|1
4732|Marshall Islands 1960|Marshall_Islands_1960|Wake_Eniwetok_1960|6732|49|1|
4733|Wake Island 1952|Wake_Island_1952||6733|22|1|
4734|Tristan 1968|Tristan_1968||6734|22|1|
4735|Kusaie 1951|Kusaie_1951||6735|22|1|
4736|Deception Island|Deception_Island||6736|14|1|
4737|Korea 2000|Geocentric_datum_of_Korea|Korea_2000|6737|3|1|
4738|Hong Kong 1963|Hong_Kong_1963||6738|9|1|
4739|Hong Kong 1963(67)|Hong_Kong_1963_67||6739|22|1|
4740|PZ-90|Parametry_Zemli_1990|Parametrop_Zemp_1990|6740|50|1|
4741|FD54|Faroe_Datum_1954||6741|22|1|
4742|GDM2000|Geodetic_Datum_of_Malaysia_2000|GDM_2000|6742|3|1|
4743|Karbala 1979|Karbala_1979|Karbala_1979_Polservice|6743|14|1|
4744|Nahrwan 1934|Nahrwan_1934||6744|14|1|
4745|RD/83|Rauenberg_Datum_83|Rauenberg_1983|6745|0|1|
4746|PD/83|Potsdam_Datum_83|Potsdam_1983|6746|0|1|
4747|GR96|Greenland_1996||6747|3|1|
4748|Vanua Levu 1915|Vanua_Levu_1915||6748|51|1|
4749|RGNC91-93|Reseau_Geodesique_de_Nouvelle_Caledonie_91-93|Reseau_Geodesique_de_Nouvelle_Caledonie_1991-93|6749|3|1|
4750|ST87 Ouvea|ST87_Ouvea||6750|28|1|
4751|Kertau (RSO)|Kertau_RSO||6751|52|1|
4752|Viti Levu 1912|Viti_Levu_1912||6752|51|1|
4753|fk89|fk89||6753|22|1|
4754|LGD2006|Libyan_Geodetic_Datum_2006||6754|22|1|
4755|DGN95|Datum_Geodesi_Nasional_1995||6755|28|1|
4756|VN-2000|Vietnam_2000||6756|28|1|
4757|SVY21|SVY21||6757|28|1|
4758|JAD2001|Jamaica_2001||6758|28|1|
4759|NAD83(NSRS2007)|NAD83_National_Spatial_Reference_System_2007|NAD_1983_NSRS2007|6759|3|1|
4760|WGS 66|World_Geodetic_System_1966|WGS_1966|6760|24|1|
4761|HTRS96|Croatian_Terrestrial_Reference_System||6761|3|1|
4762|BDA2000|Bermuda_2000||6762|28|1|
4763|Pitcairn 2006|Pitcairn_2006||6763|28|1|
4764|RSRGD2000|Ross_Sea_Region_Geodetic_Datum_2000||6764|3|1|
4765|Slovenia 1996|Slovenia_Geodetic_Datum_1996||6765|3|1|
4801|Bern 1898 (Bern)|CH1903_Bern|CH1903|6801|0|53|
4802|Bogota 1975 (Bogota)|Bogota_1975_Bogota|Bogota|6802|22|54|
4803|Lisbon (Lisbon)|Lisbon_1937_Lisbon|Lisbon|6803|22|55|
4804|Makassar (Jakarta)|Makassar_Jakarta|Makassar|6804|0|56|
4805|MGI (Ferro)|Militar-Geographische_Institut_Ferro|MGI|6805|0|57|
4806|Monte Mario (Rome)|Monte_Mario_Rome|Monte_Mario|6806|22|58|
4807|NTF (Paris)|Nouvelle_Triangulation_Francaise_Paris|NTF|6807|13|59|
4808|Padang (Jakarta) (deprecated)|Padang_1884_Jakarta|Padang_1884|6808|0|56|1
4809|BD50 (Brussels)|Reseau_National_Belge_1950_Brussels|Belge_1950|6809|22|60|
4810|Tananarive (Paris)|Tananarive_1925_Paris|Tananarive_1925|6810|22|59|
4811|Voirol 1875 (Paris)|Voirol_1875_Paris|Voirol_1875|6811|13|59|
4813|Batavia (Jakarta)|Batavia_Jakarta|Batavia|6813|0|56|
4814|RT38 (Stockholm)|Stockholm_1938_Stockholm|Stockholm_1938|6814|0|61|
4815|Greek (Athens)|Greek_Athens|Greek|6815|0|62|
4816|Carthage (Paris)|Carthage_Paris|Carthage|6816|13|59|
4817|NGO 1948 (Oslo)|NGO_1948_Oslo|NGO_1948|6817|7|63|
4818|S-JTSK (Ferro)|System_of_the_Unified_Trigonometrical_Cadastral_Network_Ferro|S_JTSK|6818|0|57|
4819|Nord Sahara 1959 (Paris) (deprecated)|Nord_Sahara_1959_Paris|Nord_Sahara_1959|6819|14|59|1
4820|Segara (Jakarta)|Gunung_Segara_Jakarta|Gunung_Segara|6820|0|56|
4821|Voirol 1879 (Paris)|Voirol_1879_Paris|Voirol_1879|6821|13|59|
4823|Sao Tome|Sao_Tome||1044|22|1|
4824|Principe|Principe||1046|22|1|
4901|ATF (Paris)|Ancienne_Triangulation_Francaise_Paris|ATF|6901|25|64|
4902|NDG (Paris) (deprecated)|Nord_de_Guerre_Paris|Nord_de_Guerre|6902|25|59|1
4903|Madrid 1870 (Madrid)|Madrid_1870_Madrid|Madrid_1870|6903|26|65|
4904|Lisbon 1890 (Lisbon)|Lisbon_1890_Lisbon|Lisbon_1890|6904|0|55|
5013|PTRA08|Autonomous_Regions_of_Portugal_2008|PTRA08|1041|3|1|
5132|Tokyo 1892|Tokyo_1892||1048|0|1|
5228|S-JTSK/05|System_of_the_Unified_Trigonometrical_Cadastral_Network_05|S_JTSK_05|1052|0|1|
5229|S-JTSK/05 (Ferro)|System_of_the_Unified_Trigonometrical_Cadastral_Network_05_Ferro|S_JTSK_05_Ferro|1055|0|57|
5233|SLD99|Sri_Lanka_Datum_1999||1053|17|1|
5246|GDBD2009|Geocentric_Datum_Brunei_Darussalam_2009|GDBD2009|1056|3|1|
5252|TUREF|Turkish_National_Reference_Frame||1057|3|1|
5264|DRUKREF 03|Bhutan_National_Geodetic_Datum||1058|3|1|
5324|ISN2004|Islands_Net_2004|Islands_Network_2004|1060|3|1|
5340|POSGAR 2007|Posiciones_Geodesicas_Argentinas_2007|POSGAR_2007|1062|28|1|
5354|MARGEN|Marco_Geodesico_Nacional_de_Bolivia|Marco_Geodesico_Nacional|1063|3|1|
5360|SIRGAS-Chile 2002|SIRGAS-Chile_realization_1_epoch_2002|SIRGAS-Chile|1064|3|1|
5365|CR05|Costa_Rica_2005||1065|28|1|
5371|MACARIO SOLIS|Sistema_Geodesico_Nacional_de_Panama_MACARIO_SOLIS|SGNP_MARCARIO_SOLIS|1066|3|1|
5373|Peru96|Peru96||1067|3|1|
5381|SIRGAS-ROU98|SIRGAS-ROU98||1068|28|1|
5393|SIRGAS_ES2007.8|SIRGAS_ES2007_8|SIRGAS_ES2007.8|1069|3|1|
5451|Ocotepeque 1935|Ocotepeque_1935||1070|10|1|
5464|Sibun Gorge 1922|Sibun_Gorge_1922||1071|9|1|
5467|Panama-Colon 1911|Panama-Colon_1911|Panama-Colon-1911|1072|10|1|
5489|RGAF09|Reseau_Geodesique_des_Antilles_Francaises_2009||1073|3|1|
5524|Corrego Alegre 1961|Corrego_Alegre_1961||1074|22|1|
5527|SAD69(96)|South_American_Datum_1969_96||1075|2|1|
5546|PNG94|Papua_New_Guinea_Geodetic_Datum_1994||1076|3|1|
5561|UCS-2000|Ukraine_2000||1077|23|1|
5593|FEH2010|Fehmarnbelt_Datum_2010||1078|3|1|
5681|DB_REF|Deutsche_Bahn_Reference_System||1081|0|1|
5886|TGD2005|Tonga_Geodetic_Datum_2005||1095|3|1|
6135|CIGD11|Cayman_Islands_Geodetic_Datum_2011||1100|3|1|
6207|Nepal 1981|Nepal_1981|Nepal_Nagarkot|1111|17|1|
6311|CGRS93|Cyprus_Geodetic_Reference_System_1993||1112|28|1|
6318|NAD83(2011)|NAD83_National_Spatial_Reference_System_2011|NAD_1983_2011|1116|3|1|
6322|NAD83(PA11)|NAD83_National_Spatial_Reference_System_PA11|NAD_1983_PA11|1117|3|1|
6325|NAD83(MA11)|NAD83_National_Spatial_Reference_System_MA11|NAD_1983_MA11|1118|3|1|
6365|Mexico ITRF2008|Mexico_ITRF2008||1120|3|1|
6668|JGD2011|Japanese_Geodetic_Datum_2011|JGD_2011|1128|3|1|
6706|RDN2008|Rete_Dinamica_Nazionale_2008||1132|3|1|
6783|NAD83(CORS96)|NAD83_Continuously_Operating_Reference_Station_1996|NAD_1983_CORS96|1133|3|1|
6881|Aden 1925|Aden_1925||1135|14|1|
6882|Bekaa Valley 1920|Bekaa_Valley_1920||1137|14|1|
6883|Bioko|Bioko||1136|22|1|
6892|South East Island 1943|South_East_Island_1943||1138|14|1|
6894|Gambia|Gambia||1139|14|1|
6980|IGD05 (deprecated)|Israeli_Geodetic_Datum_2005|Israel_Geodetic_Datum_2005|1143|3|1|1
6983|IG05 Intermediate CRS|IG05_Intermediate_Datum||1142|3|1|
6987|IGD05/12 (deprecated)|Israeli_Geodetic_Datum_2005_2012|Israeli_Geodetic_Datum_2005(2012)|1145|3|1|1
6990|IG05/12 Intermediate CRS|IG05_12_Intermediate_Datum|IG05(2012)_Intermediate_Datum|1144|3|1|
7035|RGSPM06 (lon-lat)|Reseau_Geodesique_de_Saint_Pierre_et_Miquelon_2006|Reseau_Geodesique_de_St_Pierre_et_Miquelon_2006|1038|3|66|
7037|RGR92 (lon-lat)|Reseau_Geodesique_de_la_Reunion_1992|RGR_1992|6627|3|66|
7039|RGM04 (lon-lat)|Reseau_Geodesique_de_Mayotte_2004||1036|3|66|
7041|RGFG95 (lon-lat)|Reseau_Geodesique_Francais_Guyane_1995|RGFG_1995|6624|3|66|
7073|RGTAAF07|Reseau_Geodesique_des_Terres_Australes_et_Antarctiques_Francaises_2007||1113|3|1|
7084|RGF93 v1 (lon-lat)|Reseau_Geodesique_Francais_1993_v1|RGF_1993|6171|3|66|
7086|RGAF09 (lon-lat)|Reseau_Geodesique_des_Antilles_Francaises_2009||1073|3|66|
7088|RGTAAF07 (lon-lat) (deprecated)|Reseau_Geodesique_des_Terres_Australes_et_Antarctiques_Francaises_2007||1113|3|66|1
7133|RGTAAF07 (lon-lat)|Reseau_Geodesique_des_Terres_Australes_et_Antarctiques_Francaises_2007||1113|3|66|
7136|IGD05|Israeli_Geodetic_Datum_2005|Israel_Geodetic_Datum_2005|1114|28|1|
7139|IGD05/12|Israeli_Geodetic_Datum_2005_2012|Israeli_Geodetic_Datum_2005(2012)|1115|28|1|
7373|ONGD14|Oman_National_Geodetic_Datum_2014||1147|3|1|
7683|GSK-2011|Geodezicheskaya_Sistema_Koordinat_2011||1159|67|1|
7686|Kyrg-06|Kyrgyzstan_Geodetic_Datum_2006|Kyrgyz_Republic_2006|1160|3|1|
7798|BGS2005|Bulgaria_Geodetic_System_2005||1167|3|1|
7844|GDA2020|Geocentric_Datum_of_Australia_2020|GDA2020|1168|3|1|
7881|St. Helena Tritan|St_Helena_Tritan||1173|28|1|
7886|SHGD2015|St_Helena_Geodetic_Datum_2015||1174|3|1|
8042|Gusterberg (Ferro)|Gusterberg_Ferro|Gusterberg_(Ferro)|1188|68|57|
8043|St. Stephen (Ferro)|St_Stephen_Ferro|St._Stephen_(Ferro)|1189|68|57|
8086|ISN2016|Islands_Net_2016||1187|3|1|
8232|NAD83(CSRS96)|North_American_Datum_of_1983_CSRS96|North_American_Datum_of_1983_(CSRS96)|1192|3|1|
8237|NAD83(CSRS)v2|North_American_Datum_of_1983_CSRS_version_2|North_American_Datum_of_1983_(CSRS)_version_2|1193|3|1|
8240|NAD83(CSRS)v3|North_American_Datum_of_1983_CSRS_version_3|North_American_Datum_of_1983_(CSRS)_version_3|1194|3|1|
8246|NAD83(CSRS)v4|North_American_Datum_of_1983_CSRS_version_4|North_American_Datum_of_1983_(CSRS)_version_4|1195|3|1|
8249|NAD83(CSRS)v5|North_American_Datum_of_1983_CSRS_version_5|North_American_Datum_of_1983_(CSRS)_version_5|1196|3|1|
8252|NAD83(CSRS)v6|North_American_Datum_of_1983_CSRS_version_6|North_American_Datum_of_1983_(CSRS)_version_6|1197|3|1|
8255|NAD83(CSRS)v7|North_American_Datum_of_1983_CSRS_version_7|North_American_Datum_of_1983_(CSRS)_version_7|1198|3|1|
8351|S-JTSK [JTSK03]|System_of_the_Unified_Trigonometrical_Cadastral_Network_JTSK03|S-JTSK_[JTSK03]|1201|0|1|
8427|Hong Kong Geodetic CS|Hong_Kong_Geodetic||1209|3|1|
8428|Macao 1920|Macao_1920||1207|22|1|
8431|Macao 2008|Macao_Geodetic_Datum_2008|MACAO_2008|1208|3|1|
8545|NAD83(HARN Corrected)|NAD83_High_Accuracy_Reference_Network_-_Corrected|NAD_1983_(High_Accuracy_Reference_Network-Corrected)|1212|3|1|
8685|SRB_ETRS89|Serbian_Spatial_Reference_System_2000||1214|3|1|
8694|Camacupa 2015|Camacupa_2015||1217|14|1|
8699|RSAO13|Reference_System_de_Angola_2013||1220|3|1|
8818|MTRF-2000|MOMRA_Terrestrial_Reference_Frame_2000||1218|3|1|
8860|NAD83(FBN)|NAD83_Federal_Base_Network|NAD_1983_(Federal_Base_Network)|1211|3|1|
8888|WGS 84 (Transit)|World_Geodetic_System_1984_Transit|World_Geodetic_System_1984_(Transit)|1166|28|1|
8900|RGWF96|Reseau_Geodesique_de_Wallis_et_Futuna_1996||1223|3|1|
8902|RGWF96 (lon-lat)|Reseau_Geodesique_de_Wallis_et_Futuna_1996||1223|3|66|
8907|CR-SIRGAS|CR-SIRGAS||1225|3|1|
8949|SIRGAS-Chile 2010|SIRGAS-Chile_realization_2_epoch_2010||1243|3|1|
8972|SIRGAS-CON DGF00P01|SIRGAS_Continuously_Operating_Network_DGF00P01||1227|3|1|
8973|SIRGAS-CON DGF01P01|SIRGAS_Continuously_Operating_Network_DGF01P01||1228|3|1|
8974|SIRGAS-CON DGF01P02|SIRGAS_Continuously_Operating_Network_DGF01P02||1229|3|1|
8975|SIRGAS-CON DGF02P01|SIRGAS_Continuously_Operating_Network_DGF02P01||1230|3|1|
8976|SIRGAS-CON DGF04P01|SIRGAS_Continuously_Operating_Network_DGF04P01||1231|3|1|
8977|SIRGAS-CON DGF05P01|SIRGAS_Continuously_Operating_Network_DGF05P01||1232|3|1|
8978|SIRGAS-CON DGF06P01|SIRGAS_Continuously_Operating_Network_DGF06P01||1233|3|1|
8979|SIRGAS-CON DGF07P01|SIRGAS_Continuously_Operating_Network_DGF07P01||1234|3|1|
8980|SIRGAS-CON DGF08P01|SIRGAS_Continuously_Operating_Network_DGF08P01||1235|3|1|
8981|SIRGAS-CON SIR09P01|SIRGAS_Continuously_Operating_Network_SIR09P01||1236|3|1|
8982|SIRGAS-CON SIR10P01|SIRGAS_Continuously_Operating_Network_SIR10P01||1237|3|1|
8983|SIRGAS-CON SIR11P01|SIRGAS_Continuously_Operating_Network_SIR11P01||1238|3|1|
8984|SIRGAS-CON SIR13P01|SIRGAS_Continuously_Operating_Network_SIR13P01||1239|3|1|
8985|SIRGAS-CON SIR14P01|SIRGAS_Continuously_Operating_Network_SIR14P01||1240|3|1|
8986|SIRGAS-CON SIR15P01|SIRGAS_Continuously_Operating_Network_SIR15P01||1241|3|1|
8987|SIRGAS-CON SIR17P01|SIRGAS_Continuously_Operating_Network_SIR17P01||1242|3|1|
8988|ITRF88|International_Terrestrial_Reference_Frame_1988|ITRF_1988|6647|3|1|
8989|ITRF89|International_Terrestrial_Reference_Frame_1989|ITRF_1989|6648|3|1|
8990|ITRF90|International_Terrestrial_Reference_Frame_1990|ITRF_1990|6649|3|1|
8991|ITRF91|International_Terrestrial_Reference_Frame_1991|ITRF_1991|6650|3|1|
8992|ITRF92|International_Terrestrial_Reference_Frame_1992|ITRF_1992|6651|3|1|
8993|ITRF93|International_Terrestrial_Reference_Frame_1993|ITRF_1993|6652|3|1|
8994|ITRF94|International_Terrestrial_Reference_Frame_1994|ITRF_1994|6653|3|1|
8995|ITRF96|International_Terrestrial_Reference_Frame_1996|ITRF_1996|6654|3|1|
8996|ITRF97|International_Terrestrial_Reference_Frame_1997|ITRF_1997|6655|3|1|
8997|ITRF2000|International_Terrestrial_Reference_Frame_2000|ITRF_2000|6656|3|1|
8998|ITRF2005|International_Terrestrial_Reference_Frame_2005|ITRF_2005|6896|3|1|
8999|ITRF2008|International_Terrestrial_Reference_Frame_2008|ITRF_2008|1061|3|1|
9000|ITRF2014|International_Terrestrial_Reference_Frame_2014||1165|3|1|
9003|IGS97|IGS97||1244|3|1|
9006|IGS00|IGS00||1245|3|1|
9009|IGb00|IGb00||1246|3|1|
9012|IGS05|IGS05||1247|3|1|
9014|IGS08|IGS08||1141|3|1|
9017|IGb08|IGb08||1248|3|1|
9019|IGS14|IGS14||1191|3|1|
9053|WGS 84 (G730)|World_Geodetic_System_1984_G730|World_Geodetic_System_1984_(G730)|1152|28|1|
9054|WGS 84 (G873)|World_Geodetic_System_1984_G873|World_Geodetic_System_1984_(G873)|1153|28|1|
9055|WGS 84 (G1150)|World_Geodetic_System_1984_G1150|World_Geodetic_System_1984_(G1150)|1154|28|1|
9056|WGS 84 (G1674)|World_Geodetic_System_1984_G1674|World_Geodetic_System_1984_(G1674)|1155|28|1|
9057|WGS 84 (G1762)|World_Geodetic_System_1984_G1762|World_Geodetic_System_1984_(G1762)|1156|28|1|
9059|ETRF89|European_Terrestrial_Reference_Frame_1989|ETRF_1989|1178|3|1|
9060|ETRF90|European_Terrestrial_Reference_Frame_1990||1179|3|1|
9061|ETRF91|European_Terrestrial_Reference_Frame_1991||1180|3|1|
9062|ETRF92|European_Terrestrial_Reference_Frame_1992||1181|3|1|
9063|ETRF93|European_Terrestrial_Reference_Frame_1993||1182|3|1|
9064|ETRF94|European_Terrestrial_Reference_Frame_1994||1183|3|1|
9065|ETRF96|European_Terrestrial_Reference_Frame_1996||1184|3|1|
9066|ETRF97|European_Terrestrial_Reference_Frame_1997||1185|3|1|
9067|ETRF2000|European_Terrestrial_Reference_Frame_2000||1186|3|1|
9068|ETRF2005|European_Terrestrial_Reference_Frame_2005||1204|3|1|
9069|ETRF2014|European_Terrestrial_Reference_Frame_2014||1206|3|1|
9072|NAD83(MARP00)|North_American_Datum_of_1983_MARP00|NAD_1983_MARP00|1221|3|1|
9075|NAD83(PACP00)|North_American_Datum_of_1983_PACP00|NAD_1983_PACP00|1249|3|1|
9140|KOSOVAREF01|Kosovo_Reference_System_2001||1251|3|1|
9148|SIRGAS-Chile 2013|SIRGAS-Chile_realization_3_epoch_2013||1252|3|1|
9153|SIRGAS-Chile 2016|SIRGAS-Chile_realization_4_epoch_2016||1253|3|1|
9184|SIRGAS-Chile (deprecated)|SIRGAS-Chile||1254|3|1|1
9248|Tapi Aike|Tapi_Aike||1257|22|1|
9251|MMN|Ministerio_de_Marina_Norte||1258|22|1|
9253|MMS|Ministerio_de_Marina_Sur||1259|22|1|
9294|ONGD17|Oman_National_Geodetic_Datum_2017||1263|3|1|
9299|HS2-IRF|HS2_Intermediate_Reference_Frame||1264|3|1|
9309|ATRF2014|Australian_Terrestrial_Reference_Frame_2014||1291|3|1|
9333|KSA-GRF17|Kingdom_of_Saudi_Arabia_Geodetic_Reference_Frame_2017||1268|3|1|
9364|TPEN11-IRF|TPEN11_Intermediate_Reference_Frame||1266|3|1|
9372|MML07-IRF|MML07_Intermediate_Reference_Frame||1271|3|1|
9380|IGb14|IGb14||1272|3|1|
9384|AbInvA96_2020-IRF|AbInvA96_2020_Intermediate_Reference_Frame||1273|3|1|
9403|PN68|Pico_de_las_Nieves_1968||1286|22|1|
9453|GBK19-IRF|GBK19_Intermediate_Reference_Frame||1289|3|1|
9470|SRGI2013|Sistem_Referensi_Geospasial_Indonesia_2013||1293|28|1|
9474|PZ-90.02|Parametry_Zemli_1990_02|Parametry_Zemli_1990.02|1157|50|1|
9475|PZ-90.11|Parametry_Zemli_1990_11|Parametry_Zemli_1990.11|1158|50|1|
9547|LTF2004(G)|Lyon_Turin_Ferroviaire_2004||1295|3|1|
9696|REDGEOMIN|Red_Geodesica_Para_Mineria_en_Chile||1304|3|1|
9702|ETRF2000-PL|ETRF2000_Poland||1305|3|1|
9739|EOS21-IRF|EOS21_Intermediate_Reference_Frame||1308|3|1|
9755|WGS 84 (G2139)|World_Geodetic_System_1984_G2139|WGS_1984|1309|28|1|
9758|ECML14_NB-IRF|ECML14_NB_Intermediate_Reference_Frame||1310|3|1|
9763|EWR2-IRF|EWR2_Intermediate_Reference_Frame||1311|3|1|
9777|RGF93 v2|Reseau_Geodesique_Francais_1993_v2||1312|3|1|
9779|RGF93 v2 (lon-lat)|Reseau_Geodesique_Francais_1993_v2||1312|3|66|
9782|RGF93 v2b|Reseau_Geodesique_Francais_1993_v2b||1313|3|1|
9784|RGF93 v2b (lon-lat)|Reseau_Geodesique_Francais_1993_v2b||1313|3|66|
9866|MRH21-IRF|MRH21_Intermediate_Reference_Frame||1314|3|1|
9871|MOLDOR11-IRF|MOLDOR11_Intermediate_Reference_Frame||1315|3|1|
9939|EBBWV14-IRF|EBBWV14_Intermediate_Reference_Frame||1319|3|1|
9964|HULLEE13-IRF|HULLEE13_Intermediate_Reference_Frame||1317|3|1|
9969|SCM22-IRF|SCM22_Intermediate_Reference_Frame||1320|3|1|
9974|FNL22-IRF|FNL22_Intermediate_Reference_Frame||1321|3|1|
9990|ITRF2020|International_Terrestrial_Reference_Frame_2020||1322|3|1|
20033|MWC18-IRF|MWC18_Intermediate_Reference_Frame||1324|3|1|
20041|SIRGAS-Chile 2021|SIRGAS-Chile_realization_5_epoch_2021||1327|3|1|`;

/** code less the last|name, with ~ for the base's|base|projection's code|shape|parameters|deprecated */
export const PROJECTED: string = `2000|~British West Indies Grid|4600|19942|69|0 -62 0.9995 400000 0|
1|~British West Indies Grid|4601|19942|69|0 -62 0.9995 400000 0|
1|~British West Indies Grid|4602|19942|69|0 -62 0.9995 400000 0|
1|~British West Indies Grid|4603|19942|69|0 -62 0.9995 400000 0|
1|~British West Indies Grid|4604|19942|69|0 -62 0.9995 400000 0|
1|~British West Indies Grid|4605|19942|69|0 -62 0.9995 400000 0|
1|~British West Indies Grid|4606|19942|69|0 -62 0.9995 400000 0|
1|St. Vincent 45 / British West Indies Grid|4607|19942|69|0 -62 0.9995 400000 0|
1|~SCoPQ zone 2|4609|17700|69|0 -55.5 0.9999 304800 0|1
1|~SCoPQ zone 3|4609|17703|69|0 -58.5 0.9999 304800 0|
1|~SCoPQ zone 4|4609|17704|69|0 -61.5 0.9999 304800 0|
1|~SCoPQ zone 5|4609|17705|69|0 -64.5 0.9999 304800 0|
1|~SCoPQ zone 6|4609|17706|69|0 -67.5 0.9999 304800 0|
1|~SCoPQ zone 7|4609|17707|69|0 -70.5 0.9999 304800 0|
1|~SCoPQ zone 8|4609|17708|69|0 -73.5 0.9999 304800 0|
1|~SCoPQ zone 9|4609|17709|69|0 -76.5 0.9999 304800 0|
1|~SCoPQ zone 10|4609|17710|69|0 -79.5 0.9999 304800 0|
1|~MTM zone 8|4608|17708|69|0 -73.5 0.9999 304800 0|
1|~MTM zone 9|4608|17709|69|0 -76.5 0.9999 304800 0|
1|~MTM zone 10|4608|17710|69|0 -79.5 0.9999 304800 0|
1|~MTM zone 11|4608|17711|69|0 -82.5 0.9999 304800 0|
1|~MTM zone 12|4608|17712|69|0 -81 0.9999 304800 0|
1|~MTM zone 13|4608|17713|69|0 -84 0.9999 304800 0|
1|~MTM zone 14|4608|17714|69|0 -87 0.9999 304800 0|
1|~MTM zone 15|4608|17715|69|0 -90 0.9999 304800 0|
1|~MTM zone 16|4608|17716|69|0 -93 0.9999 304800 0|
1|~MTM zone 17|4608|17717|69|0 -96 0.9999 304800 0|
1|~UTM zone 15N|4608|16015|69|0 -93 0.9996 500000 0|
1|~UTM zone 16N|4608|16016|69|0 -87 0.9996 500000 0|
1|~UTM zone 17N|4608|16017|69|0 -81 0.9996 500000 0|
1|~UTM zone 18N|4608|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 17N|4609|16017|69|0 -81 0.9996 500000 0|
1|~UTM zone 18N|4609|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 19N|4609|16019|69|0 -69 0.9996 500000 0|
1|~UTM zone 20N|4609|16020|69|0 -63 0.9996 500000 0|
1|~UTM zone 21N|4609|16021|69|0 -57 0.9996 500000 0|
1|NAD83(CSRS98) / New Brunswick Stereo|4140|19946|70|46.5 -66.5 0.999912 2500000 7500000|1
1|NAD83(CSRS98) / UTM zone 19N|4140|16019|69|0 -69 0.9996 500000 0|1
1|NAD83(CSRS98) / UTM zone 20N|4140|16020|69|0 -63 0.9996 500000 0|1
1|~Israeli TM Grid|4141|18204|69|31.7343936111111 35.2045169444444 1.0000067 219529.584 626907.39|
1|~UTM zone 30N|4142|16030|69|0 -3 0.9996 500000 0|
1|~UTM zone 30N|4143|16030|69|0 -3 0.9996 500000 0|
1|~UTM zone 29N|4142|16029|69|0 -9 0.9996 500000 0|
1|~UTM zone 29N|4143|16029|69|0 -9 0.9996 500000 0|
1|~Gauss-Kruger zone 18|4147|16218|71|0 105 1 18500000 0|
1|~Gauss-Kruger zone 19|4147|16219|71|0 111 1 19500000 0|
1|~Lo15|4148|17515|72|0 15 1 0 0|
1|~Lo17|4148|17517|72|0 17 1 0 0|
1|~Lo19|4148|17519|72|0 19 1 0 0|
1|~Lo21|4148|17521|72|0 21 1 0 0|
1|~Lo23|4148|17523|72|0 23 1 0 0|
1|~Lo25|4148|17525|72|0 25 1 0 0|
1|~Lo27|4148|17527|72|0 27 1 0 0|
1|~Lo29|4148|17529|72|0 29 1 0 0|
1|~Lo31|4148|17531|72|0 31 1 0 0|
1|~Lo33|4148|17533|72|0 33 1 0 0|
1|~LV95|4150|19950|73|46.9524055555556 7.43958333333333 90 90 1 2600000 1200000|
1|~Nakhl e Taqi|4153|19951|73|27.5188288055556 52.6035391666667 0.571661194444444 0.571661194444444 0.999895934 658377.437 3044969.194|
1|~UTM zone 38N|4154|16038|69|0 45 0.9996 500000 0|
1|~UTM zone 39N|4154|16039|69|0 51 0.9996 500000 0|
1|~UTM zone 40N|4154|16040|69|0 57 0.9996 500000 0|
1|~UTM zone 41N|4154|16041|69|0 63 0.9996 500000 0|
1|~Spain LCC|4903|19921|74|40 0 0.9988085293 600000 600000|
1|Dabola 1981 / UTM zone 28N|4315|16028|69|0 -15 0.9996 500000 0|1
1|Dabola 1981 / UTM zone 29N|4315|16029|69|0 -9 0.9996 500000 0|1
1|~Krovak|4818|19952|75|49.5 42.5 30.2881397527778 78.5 0.9999 0 0|
1|~Tobago Grid|4157|19924|76|11.2521786111111 -60.6860088888889 187500 180000|
1|~UTM zone 20N|4158|16020|69|0 -63 0.9996 500000 0|
1|~Libya zone 5|4159|18240|69|0 9 0.9999 200000 0|
1|~Libya zone 6|4159|18241|69|0 11 0.9999 200000 0|
1|~Libya zone 7|4159|18242|69|0 13 0.9999 200000 0|
1|~Libya zone 8|4159|18243|69|0 15 0.9999 200000 0|
1|~Libya zone 9|4159|18244|69|0 17 0.9999 200000 0|
1|~Libya zone 10|4159|18245|69|0 19 0.9999 200000 0|
1|~Libya zone 11|4159|18246|69|0 21 0.9999 200000 0|
1|~Libya zone 12|4159|18247|69|0 23 0.9999 200000 0|
1|~Libya zone 13|4159|18248|69|0 25 0.9999 200000 0|
1|~UTM zone 32N|4159|16032|69|0 9 0.9996 500000 0|
1|~UTM zone 33N|4159|16033|69|0 15 0.9996 500000 0|
1|~UTM zone 34N|4159|16034|69|0 21 0.9996 500000 0|
1|~UTM zone 35N|4159|16035|69|0 27 0.9996 500000 0|
1|~Argentina 2|4160|18032|71|-90 -69 1 2500000 0|
1|~Argentina 2|4161|18032|71|-90 -69 1 2500000 0|
1|~Argentina 2|4254|18032|71|-90 -69 1 2500000 0|
1|~UTM zone 19S|4254|16119|69|0 -69 0.9996 500000 10000000|
1|~Cuba Norte|4267|18061|77|22.35 -81 0.99993602 500000 280296.016|1
1|~Cuba Sur|4267|18062|77|20.7166666666667 -76.8333333333333 0.99994848 500000 229126.939|1
1|~TM 12 NE|4159|16412|69|0 12 0.9996 500000 0|
1|~TM 11 NE|4223|16411|69|0 11 0.9996 500000 0|
1|~UTM zone 38N|4163|16038|69|0 45 0.9996 500000 0|
1|~UTM zone 39N|4163|16039|69|0 51 0.9996 500000 0|
1|~Gauss Kruger zone 8|4164|16208|71|0 45 1 8500000 0|1
1|~Gauss Kruger zone 9|4164|16209|71|0 51 1 9500000 0|1
1|~GK 106 NE|4147|16586|71|0 106 1 500000 0|
1|~TM 106 NE|4324|16506|69|0 106 0.9996 500000 0|
1|~UTM zone 28N|4165|16028|69|0 -15 0.9996 500000 0|
1|~East Belt|4162|18251|71|38 129 1 200000 500000|
1|~Central Belt|4162|18252|71|38 127 1 200000 500000|
1|~West Belt|4162|18253|71|38 125 1 200000 500000|
1|~Qatar Grid|4286|19953|78|25.3823611111111 50.7613888888889 100000 100000|
1|~Greek Grid|4121|19930|69|0 24 0.9996 500000 0|
1|~Maracaibo Grid M1|4249|18260|74|10.1666666666667 -71.6056177777778 1 0 -52684.972|
1|~Maracaibo Grid|4249|18261|74|10.1666666666667 -71.6056177777778 1 200000 147315.028|
1|~Maracaibo Grid M3|4249|18262|74|10.1666666666667 -71.6056177777778 1 500000 447315.028|
1|~Maracaibo La Rosa Grid|4249|18263|74|10.1666666666667 -71.6056177777778 1 -17044 -23139.97|
1|~Mount Eden 2000|4167|17931|71|-36.8797222222222 174.764166666667 0.9999 400000 800000|
1|~Bay of Plenty 2000|4167|17932|71|-37.7611111111111 176.466111111111 1 400000 800000|
1|~Poverty Bay 2000|4167|17933|71|-38.6244444444444 177.885555555556 1 400000 800000|
1|~Hawkes Bay 2000|4167|17934|71|-39.6508333333333 176.673611111111 1 400000 800000|
1|~Taranaki 2000|4167|17935|71|-39.1355555555556 174.227777777778 1 400000 800000|
1|~Tuhirangi 2000|4167|17936|71|-39.5122222222222 175.64 1 400000 800000|
1|~Wanganui 2000|4167|17937|71|-40.2419444444444 175.488055555556 1 400000 800000|
1|~Wairarapa 2000|4167|17938|71|-40.9252777777778 175.647222222222 1 400000 800000|
1|~Wellington 2000|4167|17939|71|-41.3011111111111 174.776388888889 1 400000 800000|
1|~Collingwood 2000|4167|17940|71|-40.7147222222222 172.671944444444 1 400000 800000|
1|~Nelson 2000|4167|17941|71|-41.2744444444444 173.299166666667 1 400000 800000|
1|~Karamea 2000|4167|17942|71|-41.2897222222222 172.108888888889 1 400000 800000|
1|~Buller 2000|4167|17943|71|-41.8105555555556 171.581111111111 1 400000 800000|
1|~Grey 2000|4167|17944|71|-42.3336111111111 171.549722222222 1 400000 800000|
1|~Amuri 2000|4167|17945|71|-42.6888888888889 173.01 1 400000 800000|
1|~Marlborough 2000|4167|17946|71|-41.5444444444444 173.801944444444 1 400000 800000|
1|~Hokitika 2000|4167|17947|71|-42.8861111111111 170.979722222222 1 400000 800000|
1|~Okarito 2000|4167|17948|71|-43.11 170.260833333333 1 400000 800000|
1|~Jacksons Bay 2000|4167|17949|71|-43.9777777777778 168.606111111111 1 400000 800000|
1|~Mount Pleasant 2000|4167|17950|71|-43.5905555555556 172.726944444444 1 400000 800000|
1|~Gawler 2000|4167|17951|71|-43.7486111111111 171.360555555556 1 400000 800000|
1|~Timaru 2000|4167|17952|71|-44.4019444444444 171.057222222222 1 400000 800000|
1|~Lindis Peak 2000|4167|17953|71|-44.735 169.4675 1 400000 800000|
1|~Mount Nicholas 2000|4167|17954|71|-45.1327777777778 168.398611111111 1 400000 800000|
1|~Mount York 2000|4167|17955|71|-45.5636111111111 167.738611111111 1 400000 800000|
1|~Observation Point 2000|4167|17956|71|-45.8161111111111 170.628333333333 1 400000 800000|
1|~North Taieri 2000|4167|17957|71|-45.8613888888889 170.2825 0.99996 400000 800000|
1|~Bluff 2000|4167|17958|71|-46.6 168.342777777778 1 400000 800000|
1|~UTM zone 58S|4167|16158|69|0 165 0.9996 500000 10000000|
1|~UTM zone 59S|4167|16159|69|0 171 0.9996 500000 10000000|
1|~UTM zone 60S|4167|16160|69|0 177 0.9996 500000 10000000|
1|~Ghana National Grid|4168|19959|79|4.66666666666667 -1 0.99975 900000 0|
1|~TM 1 NW|4168|17001|69|0 -1 0.9996 500000 0|
1|~Quebec Lambert|4609|19944|80|44 -68.5 60 46 0 0|
1|NAD83(CSRS98) / SCoPQ zone 2|4140|17700|69|0 -55.5 0.9999 304800 0|1
1|NAD83(CSRS98) / MTM zone 3|4140|17703|69|0 -58.5 0.9999 304800 0|1
1|NAD83(CSRS98) / MTM zone 4|4140|17704|69|0 -61.5 0.9999 304800 0|1
1|NAD83(CSRS98) / MTM zone 5|4140|17705|69|0 -64.5 0.9999 304800 0|1
1|NAD83(CSRS98) / MTM zone 6|4140|17706|69|0 -67.5 0.9999 304800 0|1
1|NAD83(CSRS98) / MTM zone 7|4140|17707|69|0 -70.5 0.9999 304800 0|1
1|NAD83(CSRS98) / MTM zone 8|4140|17708|69|0 -73.5 0.9999 304800 0|1
1|NAD83(CSRS98) / MTM zone 9|4140|17709|69|0 -76.5 0.9999 304800 0|1
1|NAD83(CSRS98) / MTM zone 10|4140|17710|69|0 -79.5 0.9999 304800 0|1
1|NAD83(CSRS98) / UTM zone 21N|4140|16021|69|0 -57 0.9996 500000 0|1
1|NAD83(CSRS98) / UTM zone 18N|4140|16018|69|0 -75 0.9996 500000 0|1
1|NAD83(CSRS98) / UTM zone 17N|4140|16017|69|0 -81 0.9996 500000 0|1
1|NAD83(CSRS98) / UTM zone 13N|4140|16013|69|0 -105 0.9996 500000 0|1
1|NAD83(CSRS98) / UTM zone 12N|4140|16012|69|0 -111 0.9996 500000 0|1
1|NAD83(CSRS98) / UTM zone 11N|4140|16011|69|0 -117 0.9996 500000 0|1
1|~Lambert-93|4171|18085|80|46.5 3 49 44 700000 6600000|
1|~American Samoa Lambert|4169|15300|81|-14.2666666666667 170 1 500000 0|1
1|~UTM zone 59S|4152|16159|69|0 171 0.9996 500000 10000000|1
1|~Irish Transverse Mercator|4173|19962|69|53.5 -8 0.99982 600000 750000|
1|~UTM zone 29N|4173|16029|69|0 -9 0.9996 500000 0|
1|~New Colony Grid|4174|19963|79|6.66666666666667 -12 1 500000 0|
1|~New War Office Grid|4174|19964|79|6.66666666666667 -12 1 800000 600000|
1|~UTM zone 28N|4175|16028|69|0 -15 0.9996 500000 0|
1|~UTM zone 29N|4175|16029|69|0 -9 0.9996 500000 0|
1|US National Atlas Equal Area|4052|3899|82|45 -100 0 0|1
1|~TM 5 NW|4142|17005|69|0 -5 0.9996 500000 0|
1|~TM 5 NW|4143|17005|69|0 -5 0.9996 500000 0|
1|~Gauss Kruger zone 3|4178|16263|71|0 9 1 3500000 0|1
1|~Gauss Kruger zone 4|4178|16264|71|0 12 1 4500000 0|1
1|~Gauss Kruger zone 5|4178|16265|71|0 15 1 5500000 0|1
1|~Luxembourg TM|4181|19966|71|49.8333333333333 6.16666666666667 1 80000 100000|
1|~Slovenia Grid|4312|19967|71|0 15 0.9999 500000 0|1
1|~Poland zone I|4179|18281|70|50.625 21.0833333333333 0.9998 4637000 5647000|1
1|~Poland zone II|4179|18282|70|53.0019444444444 21.5027777777778 0.9998 4603000 5806000|
1|~Poland zone III|4179|18283|70|53.5833333333333 17.0083333333333 0.9998 3501000 5999000|
1|~Poland zone IV|4179|18284|70|51.6708333333333 16.6722222222222 0.9998 3703000 5627000|
1|~Poland zone V|4179|18285|71|0 18.9583333333333 0.999983 237000 -4700000|
1|~CS2000/15|9702|18305|71|0 15 0.999923 5500000 0|
1|~CS2000/18|9702|18306|71|0 18 0.999923 6500000 0|
1|~CS2000/21|9702|18307|71|0 21 0.999923 7500000 0|
1|~CS2000/24|9702|18308|71|0 24 0.999923 8500000 0|
1|~CS92|9702|18300|71|0 19 0.9993 500000 -5300000|
8|~UTM zone 25N|4182|16025|69|0 -33 0.9996 500000 0|
1|~UTM zone 26N|4183|16026|69|0 -27 0.9996 500000 0|
1|~UTM zone 26N|4184|16026|69|0 -27 0.9996 500000 0|
1|Madeira 1936 / UTM zone 28N|4185|16028|69|0 -15 0.9996 500000 0|1
1|~France EuroLambert|4230|18086|74|46.8 2.33722916666667 0.99987742 600000 2200000|1
1|~New Zealand Transverse Mercator 2000|4167|19971|71|0 173 0.9996 1600000 10000000|
1|~American Samoa Lambert|4169|15301|81|-14.2666666666667 -170 1 500000 0|1
1|~UTM zone 2S|4152|16102|69|0 -171 0.9996 500000 10000000|
1|~Kp2000 Jutland|4258|18401|69|0 9.5 0.99995 200000 0|
1|~Kp2000 Zealand|4258|18402|69|0 12 0.99995 500000 0|
1|~Kp2000 Bornholm|4258|18403|69|0 15 1 900000 0|
1|~Gauss Kruger zone 4|4191|16204|71|0 21 1 4500000 0|1
1|~New Brunswick Stereographic (ATS77)|4122|19945|70|46.5 -66.5 0.999912 300000 800000|
1|~UTM zone 18N|4189|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 19N|4189|16019|69|0 -69 0.9996 500000 0|
1|~UTM zone 20N|4189|16020|69|0 -63 0.9996 500000 0|
1|~Tennessee|4267|15302|83|34.6666666666667 -86 35.25 36.4166666666667 2000000 100000|
1|~Kentucky North|4269|15303|80|37.5 -84.25 37.9666666666667 38.9666666666667 500000 0|
1|~3-degree Gauss-Kruger zone 9|4230|16269|71|0 27 1 9500000 0|
1|~3-degree Gauss-Kruger zone 10|4230|16270|71|0 30 1 10500000 0|
1|~3-degree Gauss-Kruger zone 11|4230|16271|71|0 33 1 11500000 0|
1|~3-degree Gauss-Kruger zone 12|4230|16272|71|0 36 1 12500000 0|
1|~3-degree Gauss-Kruger zone 13|4230|16273|71|0 39 1 13500000 0|
1|~3-degree Gauss-Kruger zone 14|4230|16274|71|0 42 1 14500000 0|
1|~3-degree Gauss-Kruger zone 15|4230|16275|71|0 45 1 15500000 0|
1|~TM 30 NE|4258|16430|69|0 30 0.9996 500000 0|
1|~AOF west|4192|18415|69|0 10.5 0.999 1000000 1000000|1
1|~UTM zone 32N|4193|16032|69|0 9 0.9996 500000 0|
1|~UTM zone 22N|4194|16022|69|0 -51 0.9996 500000 0|
1|~UTM zone 23N|4194|16023|69|0 -45 0.9996 500000 0|
1|~Greenland zone 5 east|4195|18425|84|70.5 -24 1 0 0|
1|~UTM zone 19N|4122|16019|69|0 -69 0.9996 500000 0|
1|~UTM zone 20N|4122|16020|69|0 -63 0.9996 500000 0|
1|~Greenland zone 6 east|4195|18426|84|67.5 -32 1 0 0|
1|~Arizona East (ft)|4269|15304|85|31 -110.166666666667 0.9999 700000 0|
1|~Arizona Central (ft)|4269|15305|85|31 -111.916666666667 0.9999 700000 0|
1|~Arizona West (ft)|4269|15306|85|31 -113.75 0.999933333 700000 0|
1|~California zone 1 (ftUS)|4269|15307|83|39.3333333333333 -122 41.6666666666667 40 6561666.667 1640416.667|
1|~California zone 2 (ftUS)|4269|15308|83|37.6666666666667 -122 39.8333333333333 38.3333333333333 6561666.667 1640416.667|
1|~California zone 3 (ftUS)|4269|15309|83|36.5 -120.5 38.4333333333333 37.0666666666667 6561666.667 1640416.667|
1|~California zone 4 (ftUS)|4269|15310|83|35.3333333333333 -119 37.25 36 6561666.667 1640416.667|
1|~California zone 5 (ftUS)|4269|15311|83|33.5 -118 35.4666666666667 34.0333333333333 6561666.667 1640416.667|
1|~California zone 6 (ftUS)|4269|15312|83|32.1666666666667 -116.25 33.8833333333333 32.7833333333333 6561666.667 1640416.667|
1|~Colorado North (ftUS)|4269|15313|83|39.3333333333333 -105.5 40.7833333333333 39.7166666666667 3000000 1000000|
1|~Colorado Central (ftUS)|4269|15314|83|37.8333333333333 -105.5 39.75 38.45 3000000 1000000|
1|~Colorado South (ftUS)|4269|15315|83|36.6666666666667 -105.5 38.4333333333333 37.2333333333333 3000000 1000000|
1|~Connecticut (ftUS)|4269|15316|83|40.8333333333333 -72.75 41.8666666666667 41.2 1000000 500000|
1|~Delaware (ftUS)|4269|15317|86|38 -75.4166666666667 0.999995 656166.667 0|
1|~Florida East (ftUS)|4269|15318|86|24.3333333333333 -81 0.999941177 656166.667 0|
1|~Florida West (ftUS)|4269|15319|86|24.3333333333333 -82 0.999941177 656166.667 0|
1|~Florida North (ftUS)|4269|15320|83|29 -84.5 30.75 29.5833333333333 1968500 0|
1|~Georgia East (ftUS)|4269|15321|86|30 -82.1666666666667 0.9999 656166.667 0|
1|~Georgia West (ftUS)|4269|15322|86|30 -84.1666666666667 0.9999 2296583.333 0|
1|~Idaho East (ftUS)|4269|15323|86|41.6666666666667 -112.166666666667 0.999947368 656166.667 0|
1|~Idaho Central (ftUS)|4269|15324|86|41.6666666666667 -114 0.999947368 1640416.667 0|
1|~Idaho West (ftUS)|4269|15325|86|41.6666666666667 -115.75 0.999933333 2624666.667 0|
1|~Indiana East (ftUS)|4269|15326|86|37.5 -85.6666666666667 0.999966667 328083.333 818125|1
1|~Indiana West (ftUS)|4269|15327|86|37.5 -87.0833333333333 0.999966667 2952750 818125|1
1|~Kentucky North (ftUS)|4269|15328|83|37.5 -84.25 37.9666666666667 38.9666666666667 1640416.667 0|
1|~Kentucky South (ftUS)|4269|15329|83|36.3333333333333 -85.75 37.9333333333333 36.7333333333333 1640416.667 1640416.667|
1|~Maryland (ftUS)|4269|15330|83|37.6666666666667 -77 39.45 38.3 1312333.333 0|
1|~Massachusetts Mainland (ftUS)|4269|15331|83|41 -71.5 42.6833333333333 41.7166666666667 656166.667 2460625|
1|~Massachusetts Island (ftUS)|4269|15332|83|41 -70.5 41.4833333333333 41.2833333333333 1640416.667 0|
1|~Michigan North (ft)|4269|15333|87|44.7833333333333 -87 47.0833333333333 45.4833333333333 26246719.16 0|
1|~Michigan Central (ft)|4269|15334|87|43.3166666666667 -84.3666666666667 45.7 44.1833333333333 19685039.37 0|
1|~Michigan South (ft)|4269|15335|87|41.5 -84.3666666666667 43.6666666666667 42.1 13123359.58 0|
1|~Mississippi East (ftUS)|4269|15336|86|29.5 -88.8333333333333 0.99995 984250 0|
1|~Mississippi West (ftUS)|4269|15337|86|29.5 -90.3333333333333 0.99995 2296583.333 0|
1|~Montana (ft)|4269|15338|87|44.25 -109.5 49 45 1968503.937 0|
1|~New Mexico East (ftUS)|4269|15339|86|31 -104.333333333333 0.999909091 541337.5 0|
1|~New Mexico Central (ftUS)|4269|15340|86|31 -106.25 0.9999 1640416.667 0|
1|~New Mexico West (ftUS)|4269|15341|86|31 -107.833333333333 0.999916667 2723091.667 0|
1|~New York East (ftUS)|4269|15342|86|38.8333333333333 -74.5 0.9999 492125 0|
1|~New York Central (ftUS)|4269|15343|86|40 -76.5833333333333 0.9999375 820208.333 0|
1|~New York West (ftUS)|4269|15344|86|40 -78.5833333333333 0.9999375 1148291.667 0|
1|~New York Long Island (ftUS)|4269|15345|83|40.1666666666667 -74 41.0333333333333 40.6666666666667 984250 0|
1|~North Carolina (ftUS)|4269|15346|83|33.75 -79 36.1666666666667 34.3333333333333 2000000 0|
1|~North Dakota North (ft)|4269|15347|87|47 -100.5 48.7333333333333 47.4333333333333 1968503.937 0|
1|~North Dakota South (ft)|4269|15348|87|45.6666666666667 -100.5 47.4833333333333 46.1833333333333 1968503.937 0|
1|~Oklahoma North (ftUS)|4269|15349|83|35 -98 36.7666666666667 35.5666666666667 1968500 0|
1|~Oklahoma South (ftUS)|4269|15350|83|33.3333333333333 -98 35.2333333333333 33.9333333333333 1968500 0|
1|~Oregon North (ft)|4269|15351|87|43.6666666666667 -120.5 46 44.3333333333333 8202099.738 0|
1|~Oregon South (ft)|4269|15352|87|41.6666666666667 -120.5 44 42.3333333333333 4921259.843 0|
1|~Pennsylvania North (ftUS)|4269|15353|83|40.1666666666667 -77.75 41.95 40.8833333333333 1968500 0|
1|~Pennsylvania South (ftUS)|4269|15354|83|39.3333333333333 -77.75 40.9666666666667 39.9333333333333 1968500 0|
1|~South Carolina (ft)|4269|15355|87|31.8333333333333 -81 34.8333333333333 32.5 2000000 0|
1|~Tennessee (ftUS)|4269|15356|83|34.3333333333333 -86 36.4166666666667 35.25 1968500 0|
1|~Texas North (ftUS)|4269|15357|83|34 -101.5 36.1833333333333 34.65 656166.667 3280833.333|
1|~Texas North Central (ftUS)|4269|15358|83|31.6666666666667 -98.5 33.9666666666667 32.1333333333333 1968500 6561666.667|
1|~Texas Central (ftUS)|4269|15359|83|29.6666666666667 -100.333333333333 31.8833333333333 30.1166666666667 2296583.333 9842500|
1|~Texas South Central (ftUS)|4269|15360|83|27.8333333333333 -99 30.2833333333333 28.3833333333333 1968500 13123333.333|
1|~Texas South (ftUS)|4269|15361|83|25.6666666666667 -98.5 27.8333333333333 26.1666666666667 984250 16404166.667|
1|~Utah North (ft)|4269|15362|87|40.3333333333333 -111.5 41.7833333333333 40.7166666666667 1640419.948 3280839.895|
1|~Utah Central (ft)|4269|15363|87|38.3333333333333 -111.5 40.65 39.0166666666667 1640419.948 6561679.79|
1|~Utah South (ft)|4269|15364|87|36.6666666666667 -111.5 38.35 37.2166666666667 1640419.948 9842519.685|
1|~Virginia North (ftUS)|4269|15365|83|37.6666666666667 -78.5 39.2 38.0333333333333 11482916.667 6561666.667|
1|~Virginia South (ftUS)|4269|15366|83|36.3333333333333 -78.5 37.9666666666667 36.7666666666667 11482916.667 3280833.333|
1|~Washington North (ftUS)|4269|15367|83|47 -120.833333333333 48.7333333333333 47.5 1640416.667 0|
1|~Washington South (ftUS)|4269|15368|83|45.3333333333333 -120.5 47.3333333333333 45.8333333333333 1640416.667 0|
1|~Wisconsin North (ftUS)|4269|15369|83|45.1666666666667 -90 46.7666666666667 45.5666666666667 1968500 0|
1|~Wisconsin Central (ftUS)|4269|15370|83|43.8333333333333 -90 45.5 44.25 1968500 0|
1|~Wisconsin South (ftUS)|4269|15371|83|42 -90 44.0666666666667 42.7333333333333 1968500 0|
1|~Prince Edward Isl. Stereographic (ATS77)|4122|19933|88|47.25 -63 0.999912 700000 400000|
1|NAD83(CSRS98) / Prince Edward Isl. Stereographic (NAD83)|4122|19960|88|47.25 -63 0.999912 400000 800000|1
1|NAD83(CSRS98) / Prince Edward Isl. Stereographic (NAD83)|4140|19960|88|47.25 -63 0.999912 400000 800000|1
2|~MTM Nova Scotia zone 4|4122|17794|69|0 -61.5 0.9999 4500000 0|
1|~MTM Nova Scotia zone 5|4122|17795|69|0 -64.5 0.9999 5500000 0|
1|~Greenland zone 7 east|4196|18427|84|64.5 -40 1 0 0|
1|~Greenland zone 1 east|4194|18421|84|82.5 -40 1 0 0|1
1|~Greenland zone 2 east|4194|18422|84|79.5 -24 1 0 0|1
1|~Greenland zone 2 west|4194|18432|84|79.5 -64 1 0 0|
1|~Greenland zone 3 east|4194|18423|84|76.5 -20 1 0 0|1
1|~Greenland zone 3 west|4194|18433|84|76.5 -64 1 0 0|
1|~Greenland zone 4 east|4194|18424|84|73.5 -24 1 0 0|1
1|~Greenland zone 4 west|4194|18434|84|73.5 -52 1 0 0|
1|~Greenland zone 5 west|4194|18435|84|70.5 -52 1 0 0|
1|~Greenland zone 6 west|4194|18436|84|67.5 -52 1 0 0|
1|~Greenland zone 7 west|4194|18437|84|64.5 -52 1 0 0|
1|~Greenland zone 8 east|4194|18428|84|61.5 -48 1 0 0|
1|~TM 109 SE|4211|16709|69|0 109 0.9996 500000 10000000|
1|~TM 116 SE|4326|16716|69|0 116 0.9996 500000 10000000|
1|~TM 132 SE|4326|16732|69|0 132 0.9996 500000 10000000|
1|~TM 6 NE|4326|16406|69|0 6 0.9996 500000 0|
1|~UTM zone 33N|4197|16033|69|0 15 0.9996 500000 0|
1|~UTM zone 33N|4198|16033|69|0 15 0.9996 500000 0|
1|~Trinidad Grid (ftCla)|4302|19975|89|10.4416666666667 -61.3333333333333 283800 214500|
1|~UTM zone 19S|4221|16119|69|0 -69 0.9996 500000 10000000|
1|~UTM zone 20S|4221|16120|69|0 -63 0.9996 500000 10000000|
1|~ICN Regional|4248|19976|80|6 -66 9 3 1000000 1000000|
1|~Aramco Lambert|4204|19977|80|25.08951 48 17 33 0 0|
1|~TM27|4230|16305|71|0 27 1 500000 0|
1|~TM30|4230|16370|71|0 30 1 500000 0|
1|~TM33|4230|16306|71|0 33 1 500000 0|
1|~TM36|4230|16372|71|0 36 1 500000 0|
1|~TM39|4230|16307|71|0 39 1 500000 0|
1|~TM42|4230|16374|71|0 42 1 500000 0|
1|~TM45|4230|16308|71|0 45 1 500000 0|
1|Hong Kong 1980 Grid System|4611|19978|71|22.3121333333333 114.178555555556 1 836694.05 819069.8|
1|~Gauss-Kruger zone 13|4610|16213|71|0 75 1 13500000 0|
1|~Gauss-Kruger zone 14|4610|16214|71|0 81 1 14500000 0|
1|~Gauss-Kruger zone 15|4610|16215|71|0 87 1 15500000 0|
1|~Gauss-Kruger zone 16|4610|16216|71|0 93 1 16500000 0|
1|~Gauss-Kruger zone 17|4610|16217|71|0 99 1 17500000 0|
1|~Gauss-Kruger zone 18|4610|16218|71|0 105 1 18500000 0|
1|~Gauss-Kruger zone 19|4610|16219|71|0 111 1 19500000 0|
1|~Gauss-Kruger zone 20|4610|16220|71|0 117 1 20500000 0|
1|~Gauss-Kruger zone 21|4610|16221|71|0 123 1 21500000 0|
1|~Gauss-Kruger zone 22|4610|16222|71|0 129 1 22500000 0|
1|~Gauss-Kruger zone 23|4610|16223|71|0 135 1 23500000 0|
1|~Gauss-Kruger CM 75E|4610|16313|71|0 75 1 500000 0|
1|~Gauss-Kruger CM 81E|4610|16314|71|0 81 1 500000 0|
1|~Gauss-Kruger CM 87E|4610|16315|71|0 87 1 500000 0|
1|~Gauss-Kruger CM 93E|4610|16316|71|0 93 1 500000 0|
1|~Gauss-Kruger CM 99E|4610|16317|71|0 99 1 500000 0|
1|~Gauss-Kruger CM 105E|4610|16318|71|0 105 1 500000 0|
1|~Gauss-Kruger CM 111E|4610|16319|71|0 111 1 500000 0|
1|~Gauss-Kruger CM 117E|4610|16320|71|0 117 1 500000 0|
1|~Gauss-Kruger CM 123E|4610|16321|71|0 123 1 500000 0|
1|~Gauss-Kruger CM 129E|4610|16322|71|0 129 1 500000 0|
1|~Gauss-Kruger CM 135E|4610|16323|71|0 135 1 500000 0|
1|~3-degree Gauss-Kruger zone 25|4610|16285|71|0 75 1 25500000 0|
1|~3-degree Gauss-Kruger zone 26|4610|16286|71|0 78 1 26500000 0|
1|~3-degree Gauss-Kruger zone 27|4610|16287|71|0 81 1 27500000 0|
1|~3-degree Gauss-Kruger zone 28|4610|16288|71|0 84 1 28500000 0|
1|~3-degree Gauss-Kruger zone 29|4610|16289|71|0 87 1 29500000 0|
1|~3-degree Gauss-Kruger zone 30|4610|16290|71|0 90 1 30500000 0|
1|~3-degree Gauss-Kruger zone 31|4610|16291|71|0 93 1 31500000 0|
1|~3-degree Gauss-Kruger zone 32|4610|16292|71|0 96 1 32500000 0|
1|~3-degree Gauss-Kruger zone 33|4610|16293|71|0 99 1 33500000 0|
1|~3-degree Gauss-Kruger zone 34|4610|16294|71|0 102 1 34500000 0|
1|~3-degree Gauss-Kruger zone 35|4610|16295|71|0 105 1 35500000 0|
1|~3-degree Gauss-Kruger zone 36|4610|16296|71|0 108 1 36500000 0|
1|~3-degree Gauss-Kruger zone 37|4610|16297|71|0 111 1 37500000 0|
1|~3-degree Gauss-Kruger zone 38|4610|16298|71|0 114 1 38500000 0|
1|~3-degree Gauss-Kruger zone 39|4610|16299|71|0 117 1 39500000 0|
1|~3-degree Gauss-Kruger zone 40|4610|16070|71|0 120 1 40500000 0|
1|~3-degree Gauss-Kruger zone 41|4610|16071|71|0 123 1 41500000 0|
1|~3-degree Gauss-Kruger zone 42|4610|16072|71|0 126 1 42500000 0|
1|~3-degree Gauss-Kruger zone 43|4610|16073|71|0 129 1 43500000 0|
1|~3-degree Gauss-Kruger zone 44|4610|16074|71|0 132 1 44500000 0|
1|~3-degree Gauss-Kruger zone 45|4610|16075|71|0 135 1 45500000 0|
1|~3-degree Gauss-Kruger CM 75E|4610|16313|71|0 75 1 500000 0|
1|~3-degree Gauss-Kruger CM 78E|4610|16386|71|0 78 1 500000 0|
1|~3-degree Gauss-Kruger CM 81E|4610|16314|71|0 81 1 500000 0|
1|~3-degree Gauss-Kruger CM 84E|4610|16388|71|0 84 1 500000 0|
1|~3-degree Gauss-Kruger CM 87E|4610|16315|71|0 87 1 500000 0|
1|~3-degree Gauss-Kruger CM 90E|4610|16390|71|0 90 1 500000 0|
1|~3-degree Gauss-Kruger CM 93E|4610|16316|71|0 93 1 500000 0|
1|~3-degree Gauss-Kruger CM 96E|4610|16392|71|0 96 1 500000 0|
1|~3-degree Gauss-Kruger CM 99E|4610|16317|71|0 99 1 500000 0|
1|~3-degree Gauss-Kruger CM 102E|4610|16394|71|0 102 1 500000 0|
1|~3-degree Gauss-Kruger CM 105E|4610|16318|71|0 105 1 500000 0|
1|~3-degree Gauss-Kruger CM 108E|4610|16396|71|0 108 1 500000 0|
1|~3-degree Gauss-Kruger CM 111E|4610|16319|71|0 111 1 500000 0|
1|~3-degree Gauss-Kruger CM 114E|4610|16398|71|0 114 1 500000 0|
1|~3-degree Gauss-Kruger CM 117E|4610|16320|71|0 117 1 500000 0|
1|~3-degree Gauss-Kruger CM 120E|4610|16170|71|0 120 1 500000 0|
1|~3-degree Gauss-Kruger CM 123E|4610|16321|71|0 123 1 500000 0|
1|~3-degree Gauss-Kruger CM 126E|4610|16172|71|0 126 1 500000 0|
1|~3-degree Gauss-Kruger CM 129E|4610|16322|71|0 129 1 500000 0|
1|~3-degree Gauss-Kruger CM 132E|4610|16174|71|0 132 1 500000 0|
1|~3-degree Gauss-Kruger CM 135E|4610|16323|71|0 135 1 500000 0|
1|~Finland zone 1|4123|18191|71|0 21 1 1500000 0|
1|~Finland zone 2|4123|18192|71|0 24 1 2500000 0|
1|~Finland Uniform Coordinate System|4123|18193|71|0 27 1 3500000 0|
1|~Finland zone 4|4123|18194|71|0 30 1 4500000 0|
1|~Gauss-Kruger zone 8|4164|16208|71|0 45 1 8500000 0|
1|~Gauss-Kruger zone 9|4164|16209|71|0 51 1 9500000 0|
1|~3-degree Gauss-Kruger zone 3|4178|16263|71|0 9 1 3500000 0|
1|~3-degree Gauss-Kruger zone 4|4178|16264|71|0 12 1 4500000 0|
1|~3-degree Gauss-Kruger zone 5|4178|16265|71|0 15 1 5500000 0|
1|RT90 2.5 gon W|4124|19929|71|0 15.8082777777778 1 1500000 0|1
1|~3-degree Gauss-Kruger zone 25|4214|16285|71|0 75 1 25500000 0|
1|~3-degree Gauss-Kruger zone 26|4214|16286|71|0 78 1 26500000 0|
1|~3-degree Gauss-Kruger zone 27|4214|16287|71|0 81 1 27500000 0|
1|~3-degree Gauss-Kruger zone 28|4214|16288|71|0 84 1 28500000 0|
1|~3-degree Gauss-Kruger zone 29|4214|16289|71|0 87 1 29500000 0|
1|~3-degree Gauss-Kruger zone 30|4214|16290|71|0 90 1 30500000 0|
1|~3-degree Gauss-Kruger zone 31|4214|16291|71|0 93 1 31500000 0|
1|~3-degree Gauss-Kruger zone 32|4214|16292|71|0 96 1 32500000 0|
1|~3-degree Gauss-Kruger zone 33|4214|16293|71|0 99 1 33500000 0|
1|~3-degree Gauss-Kruger zone 34|4214|16294|71|0 102 1 34500000 0|
1|~3-degree Gauss-Kruger zone 35|4214|16295|71|0 105 1 35500000 0|
1|~3-degree Gauss-Kruger zone 36|4214|16296|71|0 108 1 36500000 0|
1|~3-degree Gauss-Kruger zone 37|4214|16297|71|0 111 1 37500000 0|
1|~3-degree Gauss-Kruger zone 38|4214|16298|71|0 114 1 38500000 0|
1|~3-degree Gauss-Kruger zone 39|4214|16299|71|0 117 1 39500000 0|
1|~3-degree Gauss-Kruger zone 40|4214|16070|71|0 120 1 40500000 0|
1|~3-degree Gauss-Kruger zone 41|4214|16071|71|0 123 1 41500000 0|
1|~3-degree Gauss-Kruger zone 42|4214|16072|71|0 126 1 42500000 0|
1|~3-degree Gauss-Kruger zone 43|4214|16073|71|0 129 1 43500000 0|
1|~3-degree Gauss-Kruger zone 44|4214|16074|71|0 132 1 44500000 0|
1|~3-degree Gauss-Kruger zone 45|4214|16075|71|0 135 1 45500000 0|
1|~3-degree Gauss-Kruger CM 75E|4214|16313|71|0 75 1 500000 0|
1|~3-degree Gauss-Kruger CM 78E|4214|16386|71|0 78 1 500000 0|
1|~3-degree Gauss-Kruger CM 81E|4214|16314|71|0 81 1 500000 0|
1|~3-degree Gauss-Kruger CM 84E|4214|16388|71|0 84 1 500000 0|
1|~3-degree Gauss-Kruger CM 87E|4214|16315|71|0 87 1 500000 0|
1|~3-degree Gauss-Kruger CM 90E|4214|16390|71|0 90 1 500000 0|
1|~3-degree Gauss-Kruger CM 93E|4214|16316|71|0 93 1 500000 0|
1|~3-degree Gauss-Kruger CM 96E|4214|16392|71|0 96 1 500000 0|
1|~3-degree Gauss-Kruger CM 99E|4214|16317|71|0 99 1 500000 0|
1|~3-degree Gauss-Kruger CM 102E|4214|16394|71|0 102 1 500000 0|
1|~3-degree Gauss-Kruger CM 105E|4214|16318|71|0 105 1 500000 0|
1|~3-degree Gauss-Kruger CM 108E|4214|16396|71|0 108 1 500000 0|
1|~3-degree Gauss-Kruger CM 111E|4214|16319|71|0 111 1 500000 0|
1|~3-degree Gauss-Kruger CM 114E|4214|16398|71|0 114 1 500000 0|
1|~3-degree Gauss-Kruger CM 117E|4214|16320|71|0 117 1 500000 0|
1|~3-degree Gauss-Kruger CM 120E|4214|16170|71|0 120 1 500000 0|
1|~3-degree Gauss-Kruger CM 123E|4214|16321|71|0 123 1 500000 0|
1|~3-degree Gauss-Kruger CM 126E|4214|16172|71|0 126 1 500000 0|
1|~3-degree Gauss-Kruger CM 129E|4214|16322|71|0 129 1 500000 0|
1|~3-degree Gauss-Kruger CM 132E|4214|16174|71|0 132 1 500000 0|
1|~3-degree Gauss-Kruger CM 135E|4214|16323|71|0 135 1 500000 0|
1|~Japan Plane Rectangular CS I|4612|17801|71|33 129.5 0.9999 0 0|
1|~Japan Plane Rectangular CS II|4612|17802|71|33 131 0.9999 0 0|
1|~Japan Plane Rectangular CS III|4612|17803|71|36 132.166666666667 0.9999 0 0|
1|~Japan Plane Rectangular CS IV|4612|17804|71|33 133.5 0.9999 0 0|
1|~Japan Plane Rectangular CS V|4612|17805|71|36 134.333333333333 0.9999 0 0|
1|~Japan Plane Rectangular CS VI|4612|17806|71|36 136 0.9999 0 0|
1|~Japan Plane Rectangular CS VII|4612|17807|71|36 137.166666666667 0.9999 0 0|
1|~Japan Plane Rectangular CS VIII|4612|17808|71|36 138.5 0.9999 0 0|
1|~Japan Plane Rectangular CS IX|4612|17809|71|36 139.833333333333 0.9999 0 0|
1|~Japan Plane Rectangular CS X|4612|17810|71|40 140.833333333333 0.9999 0 0|
1|~Japan Plane Rectangular CS XI|4612|17811|71|44 140.25 0.9999 0 0|
1|~Japan Plane Rectangular CS XII|4612|17812|71|44 142.25 0.9999 0 0|
1|~Japan Plane Rectangular CS XIII|4612|17813|71|44 144.25 0.9999 0 0|
1|~Japan Plane Rectangular CS XIV|4612|17814|71|26 142 0.9999 0 0|
1|~Japan Plane Rectangular CS XV|4612|17815|71|26 127.5 0.9999 0 0|
1|~Japan Plane Rectangular CS XVI|4612|17816|71|26 124 0.9999 0 0|
1|~Japan Plane Rectangular CS XVII|4612|17817|71|26 131 0.9999 0 0|
1|~Japan Plane Rectangular CS XVIII|4612|17818|71|20 136 0.9999 0 0|
1|~Japan Plane Rectangular CS XIX|4612|17819|71|26 154 0.9999 0 0|
1|~Gauss-Kruger zone 4|4191|16204|71|0 21 1 4500000 0|
1|~Gauss-Kruger CM 21E|4200|16304|71|0 21 1 500000 0|
1|~Gauss-Kruger CM 27E|4200|16305|71|0 27 1 500000 0|
1|~Gauss-Kruger CM 33E|4200|16306|71|0 33 1 500000 0|
1|~Gauss-Kruger CM 39E|4200|16307|71|0 39 1 500000 0|
1|~Gauss-Kruger CM 45E|4200|16308|71|0 45 1 500000 0|
1|~Gauss-Kruger CM 51E|4200|16309|71|0 51 1 500000 0|
1|~Gauss-Kruger CM 57E|4200|16310|71|0 57 1 500000 0|
1|~Gauss-Kruger CM 63E|4200|16311|71|0 63 1 500000 0|
1|~Gauss-Kruger CM 69E|4200|16312|71|0 69 1 500000 0|
1|~Gauss-Kruger CM 75E|4200|16313|71|0 75 1 500000 0|
1|~Gauss-Kruger CM 81E|4200|16314|71|0 81 1 500000 0|
1|~Gauss-Kruger CM 87E|4200|16315|71|0 87 1 500000 0|
1|~Gauss-Kruger CM 93E|4200|16316|71|0 93 1 500000 0|
1|~Gauss-Kruger CM 99E|4200|16317|71|0 99 1 500000 0|
1|~Gauss-Kruger CM 105E|4200|16318|71|0 105 1 500000 0|
1|~Gauss-Kruger CM 111E|4200|16319|71|0 111 1 500000 0|
1|~Gauss-Kruger CM 117E|4200|16320|71|0 117 1 500000 0|
1|~Gauss-Kruger CM 123E|4200|16321|71|0 123 1 500000 0|
1|~Gauss-Kruger CM 129E|4200|16322|71|0 129 1 500000 0|
1|~Gauss-Kruger CM 135E|4200|16323|71|0 135 1 500000 0|
1|~Gauss-Kruger CM 141E|4200|16324|71|0 141 1 500000 0|
1|~Gauss-Kruger CM 147E|4200|16325|71|0 147 1 500000 0|
1|~Gauss-Kruger CM 153E|4200|16326|71|0 153 1 500000 0|
1|~Gauss-Kruger CM 159E|4200|16327|71|0 159 1 500000 0|
1|~Gauss-Kruger CM 165E|4200|16328|71|0 165 1 500000 0|
1|~Gauss-Kruger CM 171E|4200|16329|71|0 171 1 500000 0|
1|~Gauss-Kruger CM 177E|4200|16330|71|0 177 1 500000 0|
1|~Gauss-Kruger CM 177W|4200|16331|71|0 -177 1 500000 0|
1|~Gauss-Kruger CM 171W|4200|16332|71|0 -171 1 500000 0|
1|~Gauss-Kruger CM 9E|4284|16302|71|0 9 1 500000 0|1
1|~Gauss-Kruger CM 15E|4284|16303|71|0 15 1 500000 0|1
1|~Gauss-Kruger CM 21E|4284|16304|71|0 21 1 500000 0|
1|~Gauss-Kruger CM 27E|4284|16305|71|0 27 1 500000 0|
1|~Gauss-Kruger CM 33E|4284|16306|71|0 33 1 500000 0|
1|~Gauss-Kruger CM 39E|4284|16307|71|0 39 1 500000 0|
1|~Gauss-Kruger CM 45E|4284|16308|71|0 45 1 500000 0|
1|~Gauss-Kruger CM 51E|4284|16309|71|0 51 1 500000 0|
1|~Gauss-Kruger CM 57E|4284|16310|71|0 57 1 500000 0|
1|~Gauss-Kruger CM 63E|4284|16311|71|0 63 1 500000 0|
1|~Gauss-Kruger CM 69E|4284|16312|71|0 69 1 500000 0|
1|~Gauss-Kruger CM 75E|4284|16313|71|0 75 1 500000 0|
1|~Gauss-Kruger CM 81E|4284|16314|71|0 81 1 500000 0|
1|~Gauss-Kruger CM 87E|4284|16315|71|0 87 1 500000 0|
1|~Gauss-Kruger CM 93E|4284|16316|71|0 93 1 500000 0|
1|~Gauss-Kruger CM 99E|4284|16317|71|0 99 1 500000 0|
1|~Gauss-Kruger CM 105E|4284|16318|71|0 105 1 500000 0|
1|~Gauss-Kruger CM 111E|4284|16319|71|0 111 1 500000 0|
1|~Gauss-Kruger CM 117E|4284|16320|71|0 117 1 500000 0|
1|~Gauss-Kruger CM 123E|4284|16321|71|0 123 1 500000 0|
1|~Gauss-Kruger CM 129E|4284|16322|71|0 129 1 500000 0|
1|~Gauss-Kruger CM 135E|4284|16323|71|0 135 1 500000 0|
1|~Gauss-Kruger CM 141E|4284|16324|71|0 141 1 500000 0|
1|~Gauss-Kruger CM 147E|4284|16325|71|0 147 1 500000 0|
1|~Gauss-Kruger CM 153E|4284|16326|71|0 153 1 500000 0|
1|~Gauss-Kruger CM 159E|4284|16327|71|0 159 1 500000 0|
1|~Gauss-Kruger CM 165E|4284|16328|71|0 165 1 500000 0|
1|~Gauss-Kruger CM 171E|4284|16329|71|0 171 1 500000 0|
1|~Gauss-Kruger CM 177E|4284|16330|71|0 177 1 500000 0|
1|~Gauss-Kruger CM 177W|4284|16331|71|0 -177 1 500000 0|
1|~Gauss-Kruger CM 171W|4284|16332|71|0 -171 1 500000 0|
1|~3-degree Gauss-Kruger zone 7|4284|16267|71|0 21 1 7500000 0|
1|~3-degree Gauss-Kruger zone 8|4284|16268|71|0 24 1 8500000 0|
1|~3-degree Gauss-Kruger zone 9|4284|16269|71|0 27 1 9500000 0|
1|~3-degree Gauss-Kruger zone 10|4284|16270|71|0 30 1 10500000 0|
1|~3-degree Gauss-Kruger zone 11|4284|16271|71|0 33 1 11500000 0|
1|~3-degree Gauss-Kruger zone 12|4284|16272|71|0 36 1 12500000 0|
1|~3-degree Gauss-Kruger zone 13|4284|16273|71|0 39 1 13500000 0|
1|~3-degree Gauss-Kruger zone 14|4284|16274|71|0 42 1 14500000 0|
1|~3-degree Gauss-Kruger zone 15|4284|16275|71|0 45 1 15500000 0|
1|~3-degree Gauss-Kruger zone 16|4284|16276|71|0 48 1 16500000 0|
1|~3-degree Gauss-Kruger zone 17|4284|16277|71|0 51 1 17500000 0|
1|~3-degree Gauss-Kruger zone 18|4284|16278|71|0 54 1 18500000 0|
1|~3-degree Gauss-Kruger zone 19|4284|16279|71|0 57 1 19500000 0|
1|~3-degree Gauss-Kruger zone 20|4284|16280|71|0 60 1 20500000 0|
1|~3-degree Gauss-Kruger zone 21|4284|16281|71|0 63 1 21500000 0|
1|~3-degree Gauss-Kruger zone 22|4284|16282|71|0 66 1 22500000 0|
1|~3-degree Gauss-Kruger zone 23|4284|16283|71|0 69 1 23500000 0|
1|~3-degree Gauss-Kruger zone 24|4284|16284|71|0 72 1 24500000 0|
1|~3-degree Gauss-Kruger zone 25|4284|16285|71|0 75 1 25500000 0|
1|~3-degree Gauss-Kruger zone 26|4284|16286|71|0 78 1 26500000 0|
1|~3-degree Gauss-Kruger zone 27|4284|16287|71|0 81 1 27500000 0|
1|~3-degree Gauss-Kruger zone 28|4284|16288|71|0 84 1 28500000 0|
1|~3-degree Gauss-Kruger zone 29|4284|16289|71|0 87 1 29500000 0|
1|~3-degree Gauss-Kruger zone 30|4284|16290|71|0 90 1 30500000 0|
1|~3-degree Gauss-Kruger zone 31|4284|16291|71|0 93 1 31500000 0|
1|~3-degree Gauss-Kruger zone 32|4284|16292|71|0 96 1 32500000 0|
1|~3-degree Gauss-Kruger zone 33|4284|16293|71|0 99 1 33500000 0|
1|Samboja / UTM zone 50S|4125|16150|69|0 117 0.9996 500000 10000000|1
1|~3-degree Gauss-Kruger zone 34|4284|16294|71|0 102 1 34500000 0|
1|~3-degree Gauss-Kruger zone 35|4284|16295|71|0 105 1 35500000 0|
1|~3-degree Gauss-Kruger zone 36|4284|16296|71|0 108 1 36500000 0|
1|~3-degree Gauss-Kruger zone 37|4284|16297|71|0 111 1 37500000 0|
1|~3-degree Gauss-Kruger zone 38|4284|16298|71|0 114 1 38500000 0|
1|~3-degree Gauss-Kruger zone 39|4284|16299|71|0 117 1 39500000 0|
1|~3-degree Gauss-Kruger zone 40|4284|16070|71|0 120 1 40500000 0|
1|~3-degree Gauss-Kruger zone 41|4284|16071|71|0 123 1 41500000 0|
1|~3-degree Gauss-Kruger zone 42|4284|16072|71|0 126 1 42500000 0|
1|~3-degree Gauss-Kruger zone 43|4284|16073|71|0 129 1 43500000 0|
1|~3-degree Gauss-Kruger zone 44|4284|16074|71|0 132 1 44500000 0|
1|~3-degree Gauss-Kruger zone 45|4284|16075|71|0 135 1 45500000 0|
1|~3-degree Gauss-Kruger zone 46|4284|16076|71|0 138 1 46500000 0|
1|~3-degree Gauss-Kruger zone 47|4284|16077|71|0 141 1 47500000 0|
1|~3-degree Gauss-Kruger zone 48|4284|16078|71|0 144 1 48500000 0|
1|~3-degree Gauss-Kruger zone 49|4284|16079|71|0 147 1 49500000 0|
1|~3-degree Gauss-Kruger zone 50|4284|16080|71|0 150 1 50500000 0|
1|~3-degree Gauss-Kruger zone 51|4284|16081|71|0 153 1 51500000 0|
1|~3-degree Gauss-Kruger zone 52|4284|16082|71|0 156 1 52500000 0|
1|~3-degree Gauss-Kruger zone 53|4284|16083|71|0 159 1 53500000 0|
1|~3-degree Gauss-Kruger zone 54|4284|16084|71|0 162 1 54500000 0|
1|~3-degree Gauss-Kruger zone 55|4284|16085|71|0 165 1 55500000 0|
1|~3-degree Gauss-Kruger zone 56|4284|16086|71|0 168 1 56500000 0|
1|~3-degree Gauss-Kruger zone 57|4284|16087|71|0 171 1 57500000 0|
1|~3-degree Gauss-Kruger zone 58|4284|16088|71|0 174 1 58500000 0|
1|~3-degree Gauss-Kruger zone 59|4284|16089|71|0 177 1 59500000 0|
1|~3-degree Gauss-Kruger zone 60|4284|16090|71|0 180 1 60000000 0|1
1|~3-degree Gauss-Kruger zone 61|4284|16091|71|0 -177 1 61500000 0|
1|~3-degree Gauss-Kruger zone 62|4284|16092|71|0 -174 1 62500000 0|
1|~3-degree Gauss-Kruger zone 63|4284|16093|71|0 -171 1 63500000 0|
1|~3-degree Gauss-Kruger zone 64|4284|16094|71|0 -168 1 64500000 0|
1|~3-degree Gauss-Kruger CM 21E|4284|16304|71|0 21 1 500000 0|
1|~3-degree Gauss-Kruger CM 24E|4284|16368|71|0 24 1 500000 0|
1|~3-degree Gauss-Kruger CM 27E|4284|16305|71|0 27 1 500000 0|
1|~3-degree Gauss-Kruger CM 30E|4284|16370|71|0 30 1 500000 0|
1|~3-degree Gauss-Kruger CM 33E|4284|16306|71|0 33 1 500000 0|
1|~3-degree Gauss-Kruger CM 36E|4284|16372|71|0 36 1 500000 0|
1|~3-degree Gauss-Kruger CM 39E|4284|16307|71|0 39 1 500000 0|
1|~3-degree Gauss-Kruger CM 42E|4284|16374|71|0 42 1 500000 0|
1|~3-degree Gauss-Kruger CM 45E|4284|16308|71|0 45 1 500000 0|
1|~3-degree Gauss-Kruger CM 48E|4284|16376|71|0 48 1 500000 0|
1|~3-degree Gauss-Kruger CM 51E|4284|16309|71|0 51 1 500000 0|
1|~3-degree Gauss-Kruger CM 54E|4284|16378|71|0 54 1 500000 0|
1|~3-degree Gauss-Kruger CM 57E|4284|16310|71|0 57 1 500000 0|
1|~3-degree Gauss-Kruger CM 60E|4284|16380|71|0 60 1 500000 0|
1|~3-degree Gauss-Kruger CM 63E|4284|16311|71|0 63 1 500000 0|
1|~3-degree Gauss-Kruger CM 66E|4284|16382|71|0 66 1 500000 0|
1|~3-degree Gauss-Kruger CM 69E|4284|16312|71|0 69 1 500000 0|
1|~3-degree Gauss-Kruger CM 72E|4284|16384|71|0 72 1 500000 0|
1|Lietuvos Koordinoei Sistema 1994|4669|19934|71|0 24 0.9998 500000 0|1
1|~3-degree Gauss-Kruger CM 75E|4284|16313|71|0 75 1 500000 0|
1|~3-degree Gauss-Kruger CM 78E|4284|16386|71|0 78 1 500000 0|
1|~3-degree Gauss-Kruger CM 81E|4284|16314|71|0 81 1 500000 0|
1|~3-degree Gauss-Kruger CM 84E|4284|16388|71|0 84 1 500000 0|
1|~3-degree Gauss-Kruger CM 87E|4284|16315|71|0 87 1 500000 0|
1|~3-degree Gauss-Kruger CM 90E|4284|16390|71|0 90 1 500000 0|
1|~3-degree Gauss-Kruger CM 93E|4284|16316|71|0 93 1 500000 0|
1|~3-degree Gauss-Kruger CM 96E|4284|16392|71|0 96 1 500000 0|
1|~3-degree Gauss-Kruger CM 99E|4284|16317|71|0 99 1 500000 0|
1|~3-degree Gauss-Kruger CM 102E|4284|16394|71|0 102 1 500000 0|
1|~3-degree Gauss-Kruger CM 105E|4284|16318|71|0 105 1 500000 0|
1|~3-degree Gauss-Kruger CM 108E|4284|16396|71|0 108 1 500000 0|
1|~3-degree Gauss-Kruger CM 111E|4284|16319|71|0 111 1 500000 0|
1|~3-degree Gauss-Kruger CM 114E|4284|16398|71|0 114 1 500000 0|
1|~3-degree Gauss-Kruger CM 117E|4284|16320|71|0 117 1 500000 0|
1|~3-degree Gauss-Kruger CM 120E|4284|16170|71|0 120 1 500000 0|
1|~3-degree Gauss-Kruger CM 123E|4284|16321|71|0 123 1 500000 0|
1|~3-degree Gauss-Kruger CM 126E|4284|16172|71|0 126 1 500000 0|
1|~3-degree Gauss-Kruger CM 129E|4284|16322|71|0 129 1 500000 0|
1|~3-degree Gauss-Kruger CM 132E|4284|16174|71|0 132 1 500000 0|
1|~3-degree Gauss-Kruger CM 135E|4284|16323|71|0 135 1 500000 0|
1|~3-degree Gauss-Kruger CM 138E|4284|16176|71|0 138 1 500000 0|
1|~3-degree Gauss-Kruger CM 141E|4284|16324|71|0 141 1 500000 0|
1|~3-degree Gauss-Kruger CM 144E|4284|16178|71|0 144 1 500000 0|
1|~3-degree Gauss-Kruger CM 147E|4284|16325|71|0 147 1 500000 0|
1|~3-degree Gauss-Kruger CM 150E|4284|16180|71|0 150 1 500000 0|
1|~3-degree Gauss-Kruger CM 153E|4284|16326|71|0 153 1 500000 0|
1|~3-degree Gauss-Kruger CM 156E|4284|16182|71|0 156 1 500000 0|
1|~3-degree Gauss-Kruger CM 159E|4284|16327|71|0 159 1 500000 0|
1|~3-degree Gauss-Kruger CM 162E|4284|16184|71|0 162 1 500000 0|
1|~3-degree Gauss-Kruger CM 165E|4284|16328|71|0 165 1 500000 0|
1|~3-degree Gauss-Kruger CM 168E|4284|16186|71|0 168 1 500000 0|
1|~3-degree Gauss-Kruger CM 171E|4284|16329|71|0 171 1 500000 0|
1|~3-degree Gauss-Kruger CM 174E|4284|16188|71|0 174 1 500000 0|
1|~3-degree Gauss-Kruger CM 177E|4284|16330|71|0 177 1 500000 0|
1|~3-degree Gauss-Kruger CM 180E|4284|16190|71|0 180 1 500000 0|
1|~3-degree Gauss-Kruger CM 177W|4284|16331|71|0 -177 1 500000 0|
1|~3-degree Gauss-Kruger CM 174W|4284|16192|71|0 -174 1 500000 0|
1|~3-degree Gauss-Kruger CM 171W|4284|16332|71|0 -171 1 500000 0|
1|~3-degree Gauss-Kruger CM 168W|4284|16194|71|0 -168 1 500000 0|
1|~3-degree Gauss-Kruger zone 7|4200|16267|71|0 21 1 7500000 0|
1|~3-degree Gauss-Kruger zone 8|4200|16268|71|0 24 1 8500000 0|
1|~3-degree Gauss-Kruger zone 9|4200|16269|71|0 27 1 9500000 0|
1|~3-degree Gauss-Kruger zone 10|4200|16270|71|0 30 1 10500000 0|
1|~3-degree Gauss-Kruger zone 11|4200|16271|71|0 33 1 11500000 0|
1|~3-degree Gauss-Kruger zone 12|4200|16272|71|0 36 1 12500000 0|
1|~3-degree Gauss-Kruger zone 13|4200|16273|71|0 39 1 13500000 0|
1|~3-degree Gauss-Kruger zone 14|4200|16274|71|0 42 1 14500000 0|
1|~3-degree Gauss-Kruger zone 15|4200|16275|71|0 45 1 15500000 0|
1|~3-degree Gauss-Kruger zone 16|4200|16276|71|0 48 1 16500000 0|
1|~3-degree Gauss-Kruger zone 17|4200|16277|71|0 51 1 17500000 0|
1|~3-degree Gauss-Kruger zone 18|4200|16278|71|0 54 1 18500000 0|
1|~3-degree Gauss-Kruger zone 19|4200|16279|71|0 57 1 19500000 0|
1|~3-degree Gauss-Kruger zone 20|4200|16280|71|0 60 1 20500000 0|
1|~3-degree Gauss-Kruger zone 21|4200|16281|71|0 63 1 21500000 0|
1|~3-degree Gauss-Kruger zone 22|4200|16282|71|0 66 1 22500000 0|
1|~3-degree Gauss-Kruger zone 23|4200|16283|71|0 69 1 23500000 0|
1|~3-degree Gauss-Kruger zone 24|4200|16284|71|0 72 1 24500000 0|
1|~3-degree Gauss-Kruger zone 25|4200|16285|71|0 75 1 25500000 0|
1|~3-degree Gauss-Kruger zone 26|4200|16286|71|0 78 1 26500000 0|
1|~3-degree Gauss-Kruger zone 27|4200|16287|71|0 81 1 27500000 0|
1|~3-degree Gauss-Kruger zone 28|4200|16288|71|0 84 1 28500000 0|
1|~3-degree Gauss-Kruger zone 29|4200|16289|71|0 87 1 29500000 0|
1|~3-degree Gauss-Kruger zone 30|4200|16290|71|0 90 1 30500000 0|
1|~3-degree Gauss-Kruger zone 31|4200|16291|71|0 93 1 31500000 0|
1|~3-degree Gauss-Kruger zone 32|4200|16292|71|0 96 1 32500000 0|
1|~3-degree Gauss-Kruger zone 33|4200|16293|71|0 99 1 33500000 0|
1|~3-degree Gauss-Kruger zone 34|4200|16294|71|0 102 1 34500000 0|
1|~3-degree Gauss-Kruger zone 35|4200|16295|71|0 105 1 35500000 0|
1|~3-degree Gauss-Kruger zone 36|4200|16296|71|0 108 1 36500000 0|
1|~3-degree Gauss-Kruger zone 37|4200|16297|71|0 111 1 37500000 0|
1|~3-degree Gauss-Kruger zone 38|4200|16298|71|0 114 1 38500000 0|
1|~3-degree Gauss-Kruger zone 39|4200|16299|71|0 117 1 39500000 0|
1|~3-degree Gauss-Kruger zone 40|4200|16070|71|0 120 1 40500000 0|
1|~3-degree Gauss-Kruger zone 41|4200|16071|71|0 123 1 41500000 0|
1|~3-degree Gauss-Kruger zone 42|4200|16072|71|0 126 1 42500000 0|
1|~3-degree Gauss-Kruger zone 43|4200|16073|71|0 129 1 43500000 0|
1|~3-degree Gauss-Kruger zone 44|4200|16074|71|0 132 1 44500000 0|
1|~3-degree Gauss-Kruger zone 45|4200|16075|71|0 135 1 45500000 0|
1|~3-degree Gauss-Kruger zone 46|4200|16076|71|0 138 1 46500000 0|
1|~3-degree Gauss-Kruger zone 47|4200|16077|71|0 141 1 47500000 0|
1|~3-degree Gauss-Kruger zone 48|4200|16078|71|0 144 1 48500000 0|
1|~3-degree Gauss-Kruger zone 49|4200|16079|71|0 147 1 49500000 0|
1|~3-degree Gauss-Kruger zone 50|4200|16080|71|0 150 1 50500000 0|
1|~3-degree Gauss-Kruger zone 51|4200|16081|71|0 153 1 51500000 0|
1|~3-degree Gauss-Kruger zone 52|4200|16082|71|0 156 1 52500000 0|
1|~3-degree Gauss-Kruger zone 53|4200|16083|71|0 159 1 53500000 0|
1|~3-degree Gauss-Kruger zone 54|4200|16084|71|0 162 1 54500000 0|
1|~3-degree Gauss-Kruger zone 55|4200|16085|71|0 165 1 55500000 0|
1|~3-degree Gauss-Kruger zone 56|4200|16086|71|0 168 1 56500000 0|
1|~3-degree Gauss-Kruger zone 57|4200|16087|71|0 171 1 57500000 0|
1|~3-degree Gauss-Kruger zone 58|4200|16088|71|0 174 1 58500000 0|
1|~3-degree Gauss-Kruger zone 59|4200|16089|71|0 177 1 59500000 0|
1|~3-degree Gauss-Kruger zone 60|4200|16090|71|0 180 1 60000000 0|1
1|~3-degree Gauss-Kruger zone 61|4200|16091|71|0 -177 1 61500000 0|
1|~3-degree Gauss-Kruger zone 62|4200|16092|71|0 -174 1 62500000 0|
1|~3-degree Gauss-Kruger zone 63|4200|16093|71|0 -171 1 63500000 0|
1|~3-degree Gauss-Kruger zone 64|4200|16094|71|0 -168 1 64500000 0|
1|~3-degree Gauss-Kruger CM 21E|4200|16304|71|0 21 1 500000 0|
1|~3-degree Gauss-Kruger CM 24E|4200|16368|71|0 24 1 500000 0|
1|~3-degree Gauss-Kruger CM 27E|4200|16305|71|0 27 1 500000 0|
1|~3-degree Gauss-Kruger CM 30E|4200|16370|71|0 30 1 500000 0|
1|~3-degree Gauss-Kruger CM 33E|4200|16306|71|0 33 1 500000 0|
1|~3-degree Gauss-Kruger CM 36E|4200|16372|71|0 36 1 500000 0|
1|~3-degree Gauss-Kruger CM 39E|4200|16307|71|0 39 1 500000 0|
1|~3-degree Gauss-Kruger CM 42E|4200|16374|71|0 42 1 500000 0|
1|~3-degree Gauss-Kruger CM 45E|4200|16308|71|0 45 1 500000 0|
1|~3-degree Gauss-Kruger CM 48E|4200|16376|71|0 48 1 500000 0|
1|~3-degree Gauss-Kruger CM 51E|4200|16309|71|0 51 1 500000 0|
1|~3-degree Gauss-Kruger CM 54E|4200|16378|71|0 54 1 500000 0|
1|~3-degree Gauss-Kruger CM 57E|4200|16310|71|0 57 1 500000 0|
1|~3-degree Gauss-Kruger CM 60E|4200|16380|71|0 60 1 500000 0|
1|~3-degree Gauss-Kruger CM 63E|4200|16311|71|0 63 1 500000 0|
1|~3-degree Gauss-Kruger CM 66E|4200|16382|71|0 66 1 500000 0|
1|~3-degree Gauss-Kruger CM 69E|4200|16312|71|0 69 1 500000 0|
1|~3-degree Gauss-Kruger CM 72E|4200|16384|71|0 72 1 500000 0|
1|~3-degree Gauss-Kruger CM 75E|4200|16313|71|0 75 1 500000 0|
1|~3-degree Gauss-Kruger CM 78E|4200|16386|71|0 78 1 500000 0|
1|~3-degree Gauss-Kruger CM 81E|4200|16314|71|0 81 1 500000 0|
1|~3-degree Gauss-Kruger CM 84E|4200|16388|71|0 84 1 500000 0|
1|~3-degree Gauss-Kruger CM 87E|4200|16315|71|0 87 1 500000 0|
1|~3-degree Gauss-Kruger CM 90E|4200|16390|71|0 90 1 500000 0|
1|~3-degree Gauss-Kruger CM 93E|4200|16316|71|0 93 1 500000 0|
1|~3-degree Gauss-Kruger CM 96E|4200|16392|71|0 96 1 500000 0|
1|~3-degree Gauss-Kruger CM 99E|4200|16317|71|0 99 1 500000 0|
1|~3-degree Gauss-Kruger CM 102E|4200|16394|71|0 102 1 500000 0|
1|~3-degree Gauss-Kruger CM 105E|4200|16318|71|0 105 1 500000 0|
1|~3-degree Gauss-Kruger CM 108E|4200|16396|71|0 108 1 500000 0|
1|~3-degree Gauss-Kruger CM 111E|4200|16319|71|0 111 1 500000 0|
1|~3-degree Gauss-Kruger CM 114E|4200|16398|71|0 114 1 500000 0|
1|~3-degree Gauss-Kruger CM 117E|4200|16320|71|0 117 1 500000 0|
1|~3-degree Gauss-Kruger CM 120E|4200|16170|71|0 120 1 500000 0|
1|~3-degree Gauss-Kruger CM 123E|4200|16321|71|0 123 1 500000 0|
1|~3-degree Gauss-Kruger CM 126E|4200|16172|71|0 126 1 500000 0|
1|~3-degree Gauss-Kruger CM 129E|4200|16322|71|0 129 1 500000 0|
1|~UTM zone 36S|4127|16136|69|0 33 0.9996 500000 10000000|
1|~UTM zone 37S|4127|16137|69|0 39 0.9996 500000 10000000|
1|~3-degree Gauss-Kruger CM 132E|4200|16174|71|0 132 1 500000 0|
1|~3-degree Gauss-Kruger CM 135E|4200|16323|71|0 135 1 500000 0|
1|~3-degree Gauss-Kruger CM 138E|4200|16176|71|0 138 1 500000 0|
1|~3-degree Gauss-Kruger CM 141E|4200|16324|71|0 141 1 500000 0|
1|~3-degree Gauss-Kruger CM 144E|4200|16178|71|0 144 1 500000 0|
1|~3-degree Gauss-Kruger CM 147E|4200|16325|71|0 147 1 500000 0|
1|~3-degree Gauss-Kruger CM 150E|4200|16180|71|0 150 1 500000 0|
1|~3-degree Gauss-Kruger CM 153E|4200|16326|71|0 153 1 500000 0|
1|~3-degree Gauss-Kruger CM 156E|4200|16182|71|0 156 1 500000 0|
1|~3-degree Gauss-Kruger CM 159E|4200|16327|71|0 159 1 500000 0|
1|~3-degree Gauss-Kruger CM 162E|4200|16184|71|0 162 1 500000 0|
1|~3-degree Gauss-Kruger CM 165E|4200|16328|71|0 165 1 500000 0|
1|~3-degree Gauss-Kruger CM 168E|4200|16186|71|0 168 1 500000 0|
1|~3-degree Gauss-Kruger CM 171E|4200|16329|71|0 171 1 500000 0|
1|~3-degree Gauss-Kruger CM 174E|4200|16188|71|0 174 1 500000 0|
1|~3-degree Gauss-Kruger CM 177E|4200|16330|71|0 177 1 500000 0|
1|~3-degree Gauss-Kruger CM 180E|4200|16190|71|0 180 1 500000 0|
1|~3-degree Gauss-Kruger CM 177W|4200|16331|71|0 -177 1 500000 0|
1|~3-degree Gauss-Kruger CM 174W|4200|16192|71|0 -174 1 500000 0|
1|~3-degree Gauss-Kruger CM 171W|4200|16332|71|0 -171 1 500000 0|
1|~3-degree Gauss-Kruger CM 168W|4200|16194|71|0 -168 1 500000 0|
1|~Alabama East|4152|10131|69|30.5 -85.8333333333333 0.99996 200000 0|
1|~Alabama West|4152|10132|69|30 -87.5 0.999933333 600000 0|
1|~Arizona East|4152|10231|69|31 -110.166666666667 0.9999 213360 0|
1|~Arizona Central|4152|10232|69|31 -111.916666666667 0.9999 213360 0|
1|~Arizona West|4152|10233|69|31 -113.75 0.999933333 213360 0|
1|~Arkansas North|4152|10331|80|34.3333333333333 -92 36.2333333333333 34.9333333333333 400000 0|
1|~Arkansas South|4152|10332|80|32.6666666666667 -92 34.7666666666667 33.3 400000 400000|
1|~California zone 1|4152|10431|80|39.3333333333333 -122 41.6666666666667 40 2000000 500000|
1|~California zone 2|4152|10432|80|37.6666666666667 -122 39.8333333333333 38.3333333333333 2000000 500000|
1|~California zone 3|4152|10433|80|36.5 -120.5 38.4333333333333 37.0666666666667 2000000 500000|
1|~California zone 4|4152|10434|80|35.3333333333333 -119 37.25 36 2000000 500000|
1|~California zone 5|4152|10435|80|33.5 -118 35.4666666666667 34.0333333333333 2000000 500000|
1|~California zone 6|4152|10436|80|32.1666666666667 -116.25 33.8833333333333 32.7833333333333 2000000 500000|
1|~Colorado North|4152|10531|80|39.3333333333333 -105.5 40.7833333333333 39.7166666666667 914401.8289 304800.6096|
1|~Colorado Central|4152|10532|80|37.8333333333333 -105.5 39.75 38.45 914401.8289 304800.6096|
1|~Colorado South|4152|10533|80|36.6666666666667 -105.5 38.4333333333333 37.2333333333333 914401.8289 304800.6096|
1|~Connecticut|4152|10630|80|40.8333333333333 -72.75 41.8666666666667 41.2 304800.6096 152400.3048|
1|~Delaware|4152|10730|69|38 -75.4166666666667 0.999995 200000 0|
1|~Florida East|4152|10931|69|24.3333333333333 -81 0.999941177 200000 0|
1|~Florida West|4152|10932|69|24.3333333333333 -82 0.999941177 200000 0|
1|~Florida North|4152|10933|80|29 -84.5 30.75 29.5833333333333 600000 0|
1|~Georgia East|4152|11031|69|30 -82.1666666666667 0.9999 200000 0|
1|~Georgia West|4152|11032|69|30 -84.1666666666667 0.9999 700000 0|
1|~Hawaii zone 1|4152|15131|69|18.8333333333333 -155.5 0.999966667 500000 0|
1|~Hawaii zone 2|4152|15132|69|20.3333333333333 -156.666666666667 0.999966667 500000 0|
1|~Hawaii zone 3|4152|15133|69|21.1666666666667 -158 0.99999 500000 0|
1|~Hawaii zone 4|4152|15134|69|21.8333333333333 -159.5 0.99999 500000 0|
1|~Hawaii zone 5|4152|15135|69|21.6666666666667 -160.166666666667 1 500000 0|
1|~Idaho East|4152|11131|69|41.6666666666667 -112.166666666667 0.999947368 200000 0|
1|~Idaho Central|4152|11132|69|41.6666666666667 -114 0.999947368 500000 0|
1|~Idaho West|4152|11133|69|41.6666666666667 -115.75 0.999933333 800000 0|
1|~Illinois East|4152|11231|69|36.6666666666667 -88.3333333333333 0.999975 300000 0|
1|~Illinois West|4152|11232|69|36.6666666666667 -90.1666666666667 0.999941177 700000 0|
1|~Indiana East|4152|11331|69|37.5 -85.6666666666667 0.999966667 100000 250000|
1|~Indiana West|4152|11332|69|37.5 -87.0833333333333 0.999966667 900000 250000|
1|~Iowa North|4152|11431|80|41.5 -93.5 43.2666666666667 42.0666666666667 1500000 1000000|
1|~Iowa South|4152|11432|80|40 -93.5 41.7833333333333 40.6166666666667 500000 0|
1|~Kansas North|4152|11531|80|38.3333333333333 -98 39.7833333333333 38.7166666666667 400000 0|
1|~Kansas South|4152|11532|80|36.6666666666667 -98.5 38.5666666666667 37.2666666666667 400000 400000|
1|~Kentucky North|4152|15303|80|37.5 -84.25 37.9666666666667 38.9666666666667 500000 0|
1|~Kentucky South|4152|11632|80|36.3333333333333 -85.75 37.9333333333333 36.7333333333333 500000 500000|
1|~Louisiana North|4152|11731|80|30.5 -92.5 32.6666666666667 31.1666666666667 1000000 0|
1|~Louisiana South|4152|11732|80|28.5 -91.3333333333333 30.7 29.3 1000000 0|
1|~Maine East|4152|11831|69|43.6666666666667 -68.5 0.9999 300000 0|
1|~Maine West|4152|11832|69|42.8333333333333 -70.1666666666667 0.999966667 900000 0|
1|~Maryland|4152|11930|80|37.6666666666667 -77 39.45 38.3 400000 0|
1|~Massachusetts Mainland|4152|12031|80|41 -71.5 42.6833333333333 41.7166666666667 200000 750000|
1|~Massachusetts Island|4152|12032|80|41 -70.5 41.4833333333333 41.2833333333333 500000 0|
1|~Michigan North|4152|12141|80|44.7833333333333 -87 47.0833333333333 45.4833333333333 8000000 0|
1|~Michigan Central|4152|12142|80|43.3166666666667 -84.3666666666667 45.7 44.1833333333333 6000000 0|
1|~Michigan South|4152|12143|80|41.5 -84.3666666666667 43.6666666666667 42.1 4000000 0|
1|~Minnesota North|4152|12231|80|46.5 -93.1 48.6333333333333 47.0333333333333 800000 100000|
1|~Minnesota Central|4152|12232|80|45 -94.25 47.05 45.6166666666667 800000 100000|
1|~Minnesota South|4152|12233|80|43 -94 45.2166666666667 43.7833333333333 800000 100000|
1|~Mississippi East|4152|12331|69|29.5 -88.8333333333333 0.99995 300000 0|
1|~Mississippi West|4152|12332|69|29.5 -90.3333333333333 0.99995 700000 0|
1|~Missouri East|4152|12431|69|35.8333333333333 -90.5 0.999933333 250000 0|
1|~Missouri Central|4152|12432|69|35.8333333333333 -92.5 0.999933333 500000 0|
1|~Missouri West|4152|12433|69|36.1666666666667 -94.5 0.999941177 850000 0|
1|~Montana|4152|12530|80|44.25 -109.5 49 45 600000 0|
1|~Nebraska|4152|12630|80|39.8333333333333 -100 43 40 500000 0|
1|~Nevada East|4152|12731|69|34.75 -115.583333333333 0.9999 200000 8000000|
1|~Nevada Central|4152|12732|69|34.75 -116.666666666667 0.9999 500000 6000000|
1|~Nevada West|4152|12733|69|34.75 -118.583333333333 0.9999 800000 4000000|
1|~New Hampshire|4152|12830|69|42.5 -71.6666666666667 0.999966667 300000 0|
1|~New Jersey|4152|12930|69|38.8333333333333 -74.5 0.9999 150000 0|
1|~New Mexico East|4152|13031|69|31 -104.333333333333 0.999909091 165000 0|
1|~New Mexico Central|4152|13032|69|31 -106.25 0.9999 500000 0|
1|~New Mexico West|4152|13033|69|31 -107.833333333333 0.999916667 830000 0|
1|~New York East|4152|13131|69|38.8333333333333 -74.5 0.9999 150000 0|
1|~New York Central|4152|13132|69|40 -76.5833333333333 0.9999375 250000 0|
1|~New York West|4152|13133|69|40 -78.5833333333333 0.9999375 350000 0|
1|~New York Long Island|4152|13134|80|40.1666666666667 -74 41.0333333333333 40.6666666666667 300000 0|
1|~North Dakota North|4152|13331|80|47 -100.5 48.7333333333333 47.4333333333333 600000 0|
1|~North Dakota South|4152|13332|80|45.6666666666667 -100.5 47.4833333333333 46.1833333333333 600000 0|
1|~Ohio North|4152|13431|80|39.6666666666667 -82.5 41.7 40.4333333333333 600000 0|
1|~Ohio South|4152|13432|80|38 -82.5 40.0333333333333 38.7333333333333 600000 0|
1|~Oklahoma North|4152|13531|80|35 -98 36.7666666666667 35.5666666666667 600000 0|
1|~Oklahoma South|4152|13532|80|33.3333333333333 -98 35.2333333333333 33.9333333333333 600000 0|
1|~Oregon North|4152|13631|80|43.6666666666667 -120.5 46 44.3333333333333 2500000 0|
1|~Oregon South|4152|13632|80|41.6666666666667 -120.5 44 42.3333333333333 1500000 0|
1|~Rhode Island|4152|13830|69|41.0833333333333 -71.5 0.99999375 100000 0|
1|~South Dakota North|4152|14031|80|43.8333333333333 -100 45.6833333333333 44.4166666666667 600000 0|
1|~South Dakota South|4152|14032|80|42.3333333333333 -100.333333333333 44.4 42.8333333333333 600000 0|
1|~Tennessee|4152|14130|80|34.3333333333333 -86 36.4166666666667 35.25 600000 0|
1|~Texas North|4152|14231|80|34 -101.5 36.1833333333333 34.65 200000 1000000|
1|~Texas North Central|4152|14232|80|31.6666666666667 -98.5 33.9666666666667 32.1333333333333 600000 2000000|
1|~Texas Central|4152|14233|80|29.6666666666667 -100.333333333333 31.8833333333333 30.1166666666667 700000 3000000|
1|~Texas South Central|4152|14234|80|27.8333333333333 -99 30.2833333333333 28.3833333333333 600000 4000000|
1|~Texas South|4152|14235|80|25.6666666666667 -98.5 27.8333333333333 26.1666666666667 300000 5000000|
1|~Utah North|4152|14331|80|40.3333333333333 -111.5 41.7833333333333 40.7166666666667 500000 1000000|
1|~Utah Central|4152|14332|80|38.3333333333333 -111.5 40.65 39.0166666666667 500000 2000000|
1|~Utah South|4152|14333|80|36.6666666666667 -111.5 38.35 37.2166666666667 500000 3000000|
1|~Vermont|4152|14430|69|42.5 -72.5 0.999964286 500000 0|
1|~Virginia North|4152|14531|80|37.6666666666667 -78.5 39.2 38.0333333333333 3500000 2000000|
1|~Virginia South|4152|14532|80|36.3333333333333 -78.5 37.9666666666667 36.7666666666667 3500000 1000000|
1|~Washington North|4152|14631|80|47 -120.833333333333 48.7333333333333 47.5 500000 0|
1|~Washington South|4152|14632|80|45.3333333333333 -120.5 47.3333333333333 45.8333333333333 500000 0|
1|~West Virginia North|4152|14731|80|38.5 -79.5 40.25 39 600000 0|
1|~West Virginia South|4152|14732|80|37 -81 38.8833333333333 37.4833333333333 600000 0|
1|~Wisconsin North|4152|14831|80|45.1666666666667 -90 46.7666666666667 45.5666666666667 600000 0|
1|~Wisconsin Central|4152|14832|80|43.8333333333333 -90 45.5 44.25 600000 0|
1|~Wisconsin South|4152|14833|80|42 -90 44.0666666666667 42.7333333333333 600000 0|
1|~Wyoming East|4152|14931|69|40.5 -105.166666666667 0.9999375 200000 0|
1|~Wyoming East Central|4152|14932|69|40.5 -107.333333333333 0.9999375 400000 100000|
1|~Wyoming West Central|4152|14933|69|40.5 -108.75 0.9999375 600000 0|
1|~Wyoming West|4152|14934|69|40.5 -110.083333333333 0.9999375 800000 100000|
1|~Puerto Rico and Virgin Is.|4152|15230|80|17.8333333333333 -66.4333333333333 18.4333333333333 18.0333333333333 200000 200000|
1|~Arizona East (ft)|4152|15304|85|31 -110.166666666667 0.9999 700000 0|
1|~Arizona Central (ft)|4152|15305|85|31 -111.916666666667 0.9999 700000 0|
1|~Arizona West (ft)|4152|15306|85|31 -113.75 0.999933333 700000 0|
1|~California zone 1 (ftUS)|4152|15307|83|39.3333333333333 -122 41.6666666666667 40 6561666.667 1640416.667|
1|~California zone 2 (ftUS)|4152|15308|83|37.6666666666667 -122 39.8333333333333 38.3333333333333 6561666.667 1640416.667|
1|~California zone 3 (ftUS)|4152|15309|83|36.5 -120.5 38.4333333333333 37.0666666666667 6561666.667 1640416.667|
1|~California zone 4 (ftUS)|4152|15310|83|35.3333333333333 -119 37.25 36 6561666.667 1640416.667|
1|~California zone 5 (ftUS)|4152|15311|83|33.5 -118 35.4666666666667 34.0333333333333 6561666.667 1640416.667|
1|~California zone 6 (ftUS)|4152|15312|83|32.1666666666667 -116.25 33.8833333333333 32.7833333333333 6561666.667 1640416.667|
1|~Colorado North (ftUS)|4152|15313|83|39.3333333333333 -105.5 40.7833333333333 39.7166666666667 3000000 1000000|
1|~Colorado Central (ftUS)|4152|15314|83|37.8333333333333 -105.5 39.75 38.45 3000000 1000000|
1|~Colorado South (ftUS)|4152|15315|83|36.6666666666667 -105.5 38.4333333333333 37.2333333333333 3000000 1000000|
1|~Connecticut (ftUS)|4152|15316|83|40.8333333333333 -72.75 41.8666666666667 41.2 1000000 500000|
1|~Delaware (ftUS)|4152|15317|86|38 -75.4166666666667 0.999995 656166.667 0|
1|~Florida East (ftUS)|4152|15318|86|24.3333333333333 -81 0.999941177 656166.667 0|
1|~Florida West (ftUS)|4152|15319|86|24.3333333333333 -82 0.999941177 656166.667 0|
1|~Florida North (ftUS)|4152|15320|83|29 -84.5 30.75 29.5833333333333 1968500 0|
1|~Georgia East (ftUS)|4152|15321|86|30 -82.1666666666667 0.9999 656166.667 0|
1|~Georgia West (ftUS)|4152|15322|86|30 -84.1666666666667 0.9999 2296583.333 0|
1|~Idaho East (ftUS)|4152|15323|86|41.6666666666667 -112.166666666667 0.999947368 656166.667 0|
1|~Idaho Central (ftUS)|4152|15324|86|41.6666666666667 -114 0.999947368 1640416.667 0|
1|~Idaho West (ftUS)|4152|15325|86|41.6666666666667 -115.75 0.999933333 2624666.667 0|
1|~Indiana East (ftUS)|4152|15326|86|37.5 -85.6666666666667 0.999966667 328083.333 818125|1
1|~Indiana West (ftUS)|4152|15327|86|37.5 -87.0833333333333 0.999966667 2952750 818125|1
1|~Kentucky North (ftUS)|4152|15328|83|37.5 -84.25 37.9666666666667 38.9666666666667 1640416.667 0|
1|~Kentucky South (ftUS)|4152|15329|83|36.3333333333333 -85.75 37.9333333333333 36.7333333333333 1640416.667 1640416.667|
1|~Maryland (ftUS)|4152|15330|83|37.6666666666667 -77 39.45 38.3 1312333.333 0|
1|~Massachusetts Mainland (ftUS)|4152|15331|83|41 -71.5 42.6833333333333 41.7166666666667 656166.667 2460625|
1|~Massachusetts Island (ftUS)|4152|15332|83|41 -70.5 41.4833333333333 41.2833333333333 1640416.667 0|
1|~Michigan North (ft)|4152|15333|87|44.7833333333333 -87 47.0833333333333 45.4833333333333 26246719.16 0|
1|~Michigan Central (ft)|4152|15334|87|43.3166666666667 -84.3666666666667 45.7 44.1833333333333 19685039.37 0|
1|~Michigan South (ft)|4152|15335|87|41.5 -84.3666666666667 43.6666666666667 42.1 13123359.58 0|
1|~Mississippi East (ftUS)|4152|15336|86|29.5 -88.8333333333333 0.99995 984250 0|
1|~Mississippi West (ftUS)|4152|15337|86|29.5 -90.3333333333333 0.99995 2296583.333 0|
1|~Montana (ft)|4152|15338|87|44.25 -109.5 49 45 1968503.937 0|
1|~New Mexico East (ftUS)|4152|15339|86|31 -104.333333333333 0.999909091 541337.5 0|
1|~New Mexico Central (ftUS)|4152|15340|86|31 -106.25 0.9999 1640416.667 0|
1|~New Mexico West (ftUS)|4152|15341|86|31 -107.833333333333 0.999916667 2723091.667 0|
1|~New York East (ftUS)|4152|15342|86|38.8333333333333 -74.5 0.9999 492125 0|
1|~New York Central (ftUS)|4152|15343|86|40 -76.5833333333333 0.9999375 820208.333 0|
1|~New York West (ftUS)|4152|15344|86|40 -78.5833333333333 0.9999375 1148291.667 0|
1|~New York Long Island (ftUS)|4152|15345|83|40.1666666666667 -74 41.0333333333333 40.6666666666667 984250 0|
1|~North Dakota North (ft)|4152|15347|87|47 -100.5 48.7333333333333 47.4333333333333 1968503.937 0|
1|~North Dakota South (ft)|4152|15348|87|45.6666666666667 -100.5 47.4833333333333 46.1833333333333 1968503.937 0|
1|~Oklahoma North (ftUS)|4152|15349|83|35 -98 36.7666666666667 35.5666666666667 1968500 0|
1|~Oklahoma South (ftUS)|4152|15350|83|33.3333333333333 -98 35.2333333333333 33.9333333333333 1968500 0|
1|~Oregon North (ft)|4152|15351|87|43.6666666666667 -120.5 46 44.3333333333333 8202099.738 0|
1|~Oregon South (ft)|4152|15352|87|41.6666666666667 -120.5 44 42.3333333333333 4921259.843 0|
1|~Tennessee (ftUS)|4152|15356|83|34.3333333333333 -86 36.4166666666667 35.25 1968500 0|
1|~Texas North (ftUS)|4152|15357|83|34 -101.5 36.1833333333333 34.65 656166.667 3280833.333|
1|~Texas North Central (ftUS)|4152|15358|83|31.6666666666667 -98.5 33.9666666666667 32.1333333333333 1968500 6561666.667|
1|~Texas Central (ftUS)|4152|15359|83|29.6666666666667 -100.333333333333 31.8833333333333 30.1166666666667 2296583.333 9842500|
1|~Texas South Central (ftUS)|4152|15360|83|27.8333333333333 -99 30.2833333333333 28.3833333333333 1968500 13123333.333|
1|~Texas South (ftUS)|4152|15361|83|25.6666666666667 -98.5 27.8333333333333 26.1666666666667 984250 16404166.667|
1|~Utah North (ft)|4152|15362|87|40.3333333333333 -111.5 41.7833333333333 40.7166666666667 1640419.948 3280839.895|
1|~Utah Central (ft)|4152|15363|87|38.3333333333333 -111.5 40.65 39.0166666666667 1640419.948 6561679.79|
1|~Utah South (ft)|4152|15364|87|36.6666666666667 -111.5 38.35 37.2166666666667 1640419.948 9842519.685|
1|~Virginia North (ftUS)|4152|15365|83|37.6666666666667 -78.5 39.2 38.0333333333333 11482916.667 6561666.667|
1|~Virginia South (ftUS)|4152|15366|83|36.3333333333333 -78.5 37.9666666666667 36.7666666666667 11482916.667 3280833.333|
1|~Washington North (ftUS)|4152|15367|83|47 -120.833333333333 48.7333333333333 47.5 1640416.667 0|
1|~Washington South (ftUS)|4152|15368|83|45.3333333333333 -120.5 47.3333333333333 45.8333333333333 1640416.667 0|
1|~Wisconsin North (ftUS)|4152|15369|83|45.1666666666667 -90 46.7666666666667 45.5666666666667 1968500 0|
1|~Wisconsin Central (ftUS)|4152|15370|83|43.8333333333333 -90 45.5 44.25 1968500 0|
1|~Wisconsin South (ftUS)|4152|15371|83|42 -90 44.0666666666667 42.7333333333333 1968500 0|
1|~TM 13 NE|4213|16413|69|0 13 0.9996 500000 0|
1|~Qatar National Grid|4614|19919|69|24.45 51.2166666666667 0.99999 200000 300000|
1|~UTM zone 50S|4613|16150|69|0 117 0.9996 500000 10000000|
1|~NEIEZ|4820|19905|90|110 0.997 3900000 900000|1
1|~CS63 zone A1|4284|18441|71|0.116666666666667 41.5333333333333 1 1300000 0|
1|~CS63 zone A2|4284|18442|71|0.116666666666667 44.5333333333333 1 2300000 0|
1|~CS63 zone A3|4284|18443|71|0.116666666666667 47.5333333333333 1 3300000 0|
1|~CS63 zone A4|4284|18444|71|0.116666666666667 50.5333333333333 1 4300000 0|
1|~CS63 zone K2|4284|18446|71|0.133333333333333 50.7666666666667 1 2300000 0|
1|~CS63 zone K3|4284|18447|71|0.133333333333333 53.7666666666667 1 3300000 0|
1|~CS63 zone K4|4284|18448|71|0.133333333333333 56.7666666666667 1 4300000 0|
1|~UTM zone 28N|4615|16028|69|0 -15 0.9996 500000 0|
1|~UTM zone 28N|4616|16028|69|0 -15 0.9996 500000 0|
1|~SCoPQ zone 2|4617|17700|69|0 -55.5 0.9999 304800 0|1
1|~MTM zone 3|4617|17703|69|0 -58.5 0.9999 304800 0|
1|~MTM zone 4|4617|17704|69|0 -61.5 0.9999 304800 0|
1|~MTM zone 5|4617|17705|69|0 -64.5 0.9999 304800 0|
1|~MTM zone 6|4617|17706|69|0 -67.5 0.9999 304800 0|
1|~MTM zone 7|4617|17707|69|0 -70.5 0.9999 304800 0|
1|~MTM zone 8|4617|17708|69|0 -73.5 0.9999 304800 0|
1|~MTM zone 9|4617|17709|69|0 -76.5 0.9999 304800 0|
1|~MTM zone 10|4617|17710|69|0 -79.5 0.9999 304800 0|
1|~New Brunswick Stereographic|4617|19946|70|46.5 -66.5 0.999912 2500000 7500000|
1|~Prince Edward Isl. Stereographic (NAD83)|4617|19960|88|47.25 -63 0.999912 400000 800000|
1|~UTM zone 11N|4617|16011|69|0 -117 0.9996 500000 0|
1|~UTM zone 12N|4617|16012|69|0 -111 0.9996 500000 0|
1|~UTM zone 13N|4617|16013|69|0 -105 0.9996 500000 0|
1|~UTM zone 17N|4617|16017|69|0 -81 0.9996 500000 0|
1|~UTM zone 18N|4617|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 19N|4617|16019|69|0 -69 0.9996 500000 0|
1|~UTM zone 20N|4617|16020|69|0 -63 0.9996 500000 0|
1|~UTM zone 21N|4617|16021|69|0 -57 0.9996 500000 0|
1|~Portugal Bonne|4904|19979|91|39.6666666666667 1 0 0|
1|~Alaska Albers|4267|15020|92|50 -154 55 65 0 0|
1|~Indiana East (ftUS)|4269|15372|86|37.5 -85.6666666666667 0.999966667 328083.333 820208.333|
1|~Indiana West (ftUS)|4269|15373|86|37.5 -87.0833333333333 0.999966667 2952750 820208.333|
1|~Indiana East (ftUS)|4152|15372|86|37.5 -85.6666666666667 0.999966667 328083.333 820208.333|
1|~Indiana West (ftUS)|4152|15373|86|37.5 -87.0833333333333 0.999966667 2952750 820208.333|
1|~UTM zone 20N|4621|16020|69|0 -63 0.9996 500000 0|
1|~UTM zone 20N|4622|16020|69|0 -63 0.9996 500000 0|
1|~UTM zone 22N|4623|16022|69|0 -51 0.9996 500000 0|
1|~UTM zone 22N|4624|16022|69|0 -51 0.9996 500000 0|
1|~UTM zone 20N|4625|16020|69|0 -63 0.9996 500000 0|
2|~UTM zone 40S|4627|16140|69|0 57 0.9996 500000 10000000|
1|~UTM zone 6S|4628|16106|69|0 -147 0.9996 500000 10000000|
1|~UTM zone 5S|4629|16105|69|0 -153 0.9996 500000 10000000|
1|~UTM zone 7S|4630|16107|69|0 -141 0.9996 500000 10000000|
1|K0 1949 / UTM zone 42S|4631|16142|69|0 69 0.9996 500000 10000000|1
1|~UTM zone 38S|4632|16138|69|0 45 0.9996 500000 10000000|
1|~UTM zone 58S|4633|16158|69|0 165 0.9996 500000 10000000|
1|IGN72 Grand Terre / UTM zone 58S|4634|16158|69|0 165 0.9996 500000 10000000|1
1|ST87 Ouvea / UTM zone 58S|4635|16158|69|0 165 0.9996 500000 10000000|1
1|RGNC 1991 / Lambert New Caledonia|4645|19981|80|-21.5 166 -20.6666666666667 -22.3333333333333 400000 300000|1
1|~Terre Adelie Polar Stereographic|4636|19983|93|-67 140 300000 200000|
1|~Terre Adelie Polar Stereographic|4637|19983|93|-67 140 300000 200000|
1|~UTM zone 21N|4638|16021|69|0 -57 0.9996 500000 0|
1|~UTM zone 1S|4639|16101|69|0 -177 0.9996 500000 10000000|
1|RRAF 1991 / UTM zone 20N|4640|16020|69|0 -63 0.9996 500000 0|1
1|~TM Reunion|4626|19982|69|-21.1166666666667 55.5333333333333 1 50000 160000|1
1|~Oregon LCC (m)|4269|13633|80|41.75 -120.5 43 45.5 400000 0|
1|~Oregon GIC Lambert (ft)|4269|15374|87|41.75 -120.5 43 45.5 1312335.958 0|
1|~Oregon LCC (m)|4152|13633|80|41.75 -120.5 43 45.5 400000 0|
1|~Oregon GIC Lambert (ft)|4152|15374|87|41.75 -120.5 43 45.5 1312335.958 0|
1|~UTM zone 58S|4641|16158|69|0 165 0.9996 500000 10000000|
1|~UTM zone 58S|4642|16158|69|0 165 0.9996 500000 10000000|
1|~UTM zone 58S|4643|16158|69|0 165 0.9996 500000 10000000|
1|~UTM zone 58S|4644|16158|69|0 165 0.9996 500000 10000000|
1|~UTM zone 38S|4646|16138|69|0 45 0.9996 500000 10000000|
1|~NEIEZ|4613|19905|90|110 0.997 3900000 900000|
1|~NEIEZ|4211|19905|90|110 0.997 3900000 900000|
1|~NEIEZ|4257|19905|90|110 0.997 3900000 900000|
1|~Italy zone 1|4265|18121|69|0 9 0.9996 1500000 0|
1|~Italy zone 2|4265|18122|69|0 15 0.9996 2520000 0|
1|~BC Albers|4269|19984|94|45 -126 50 58.5 1000000 0|
1|SWEREF99 TM|4619|17333|71|0 15 0.9996 500000 0|
1|SWEREF99 12 00|4619|17321|71|0 12 1 150000 0|
1|SWEREF99 13 30|4619|17322|71|0 13.5 1 150000 0|
1|SWEREF99 15 00|4619|17323|71|0 15 1 150000 0|
1|SWEREF99 16 30|4619|17324|71|0 16.5 1 150000 0|
1|SWEREF99 18 00|4619|17325|71|0 18 1 150000 0|
1|SWEREF99 14 15|4619|17326|71|0 14.25 1 150000 0|
1|SWEREF99 15 45|4619|17327|71|0 15.75 1 150000 0|
1|SWEREF99 17 15|4619|17328|71|0 17.25 1 150000 0|
1|SWEREF99 18 45|4619|17329|71|0 18.75 1 150000 0|
1|SWEREF99 20 15|4619|17330|71|0 20.25 1 150000 0|
1|SWEREF99 21 45|4619|17331|71|0 21.75 1 150000 0|
1|SWEREF99 23 15|4619|17332|71|0 23.25 1 150000 0|
1|RT90 7.5 gon V|4124|17334|71|0 11.3082777777778 1 1500000 0|
1|RT90 5 gon V|4124|17335|71|0 13.5582777777778 1 1500000 0|
1|RT90 2.5 gon V|4124|19929|71|0 15.8082777777778 1 1500000 0|
1|RT90 0 gon|4124|17336|71|0 18.0582777777778 1 1500000 0|
1|RT90 2.5 gon O|4124|17337|71|0 20.3082777777778 1 1500000 0|
1|RT90 5 gon O|4124|17338|71|0 22.5582777777778 1 1500000 0|
1|RT38 7.5 gon V|4308|17334|71|0 11.3082777777778 1 1500000 0|
1|RT38 5 gon V|4308|17335|71|0 13.5582777777778 1 1500000 0|
1|RT38 2.5 gon V|4308|19929|71|0 15.8082777777778 1 1500000 0|
1|RT38 0 gon|4308|17336|71|0 18.0582777777778 1 1500000 0|
1|RT38 2.5 gon O|4308|17337|71|0 20.3082777777778 1 1500000 0|
1|RT38 5 gon O|4308|17338|71|0 22.5582777777778 1 1500000 0|
1|~Antarctic Polar Stereographic|4326|19992|95|-71 0 0 0|
1|~Australian Antarctic Polar Stereographic|4326|19993|95|-71 70 6000000 6000000|
1|~Australian Antarctic Lambert|4326|19994|80|-50 70 -68.5 -74.5 6000000 6000000|
1|ETRS89-extended / LCC Europe|4258|19985|96|52 10 35 65 4000000 2800000|
1|ETRS89-extended / LAEA Europe|4258|19986|97|52 10 4321000 3210000|
1|~UTM zone 36S|4130|16136|69|0 33 0.9996 500000 10000000|
1|~UTM zone 37S|4130|16137|69|0 39 0.9996 500000 10000000|
1|~TM26|4258|16026|71|0 -27 0.9996 500000 0|1
1|~TM27|4258|16027|71|0 -21 0.9996 500000 0|1
1|~UTM zone 28N (N-E)|4258|16028|71|0 -15 0.9996 500000 0|
1|~UTM zone 29N (N-E)|4258|16029|71|0 -9 0.9996 500000 0|
1|~UTM zone 30N (N-E)|4258|16030|71|0 -3 0.9996 500000 0|
1|~UTM zone 31N (N-E)|4258|16031|71|0 3 0.9996 500000 0|
1|~UTM zone 32N (N-E)|4258|16032|71|0 9 0.9996 500000 0|
1|~UTM zone 33N (N-E)|4258|16033|71|0 15 0.9996 500000 0|
1|~UTM zone 34N (N-E)|4258|16034|71|0 21 0.9996 500000 0|
1|~UTM zone 35N (N-E)|4258|16035|71|0 27 0.9996 500000 0|
1|~UTM zone 36N (N-E)|4258|16036|71|0 33 0.9996 500000 0|
1|~UTM zone 37N (N-E)|4258|16037|71|0 39 0.9996 500000 0|
1|~TM38|4258|16038|71|0 45 0.9996 500000 0|1
1|~TM39|4258|16039|71|0 51 0.9996 500000 0|1
1|~Lambert 1900|4657|19987|98|65 -19.022125 1 0 0|
1|~Lambert 1955|4658|19988|98|65 -18 1 500000 500000|
1|~UTM zone 26N|4658|16026|69|0 -27 0.9996 500000 0|
1|~UTM zone 27N|4658|16027|69|0 -21 0.9996 500000 0|
1|~UTM zone 28N|4658|16028|69|0 -15 0.9996 500000 0|
1|~Lambert 1993|4659|19989|80|65 -19 64.25 65.75 500000 500000|
1|~Jan Mayen Grid|4660|19991|71|0 -8.5 1 50000 -7800000|
1|~Latvia TM|4661|19990|71|0 24 0.9996 500000 -6000000|
1|~UTM zone 58S|4662|16158|69|0 165 0.9996 500000 10000000|
1|~UTM zone 28N|4663|16028|69|0 -15 0.9996 500000 0|
1|~UTM zone 26N|4664|16026|69|0 -27 0.9996 500000 0|
1|~UTM zone 26N|4665|16026|69|0 -27 0.9996 500000 0|
1|~UTM zone 32N|4670|16032|69|0 9 0.9996 500000 0|
1|~UTM zone 33N|4670|16033|69|0 15 0.9996 500000 0|
1|~Jordan TM|4230|19995|69|0 37 0.9998 500000 -3000000|
1|~TM35FIN(E,N)|4258|16065|69|0 27 0.9996 500000 0|
1|~Soldner Berlin|4314|19996|99|52.4186482777778 13.6272036666667 40000 10000|
1|~Wisconsin Transverse Mercator|4267|14811|69|0 -90 0.9996 500000 -4500000|
1|~Wisconsin Transverse Mercator|4269|14841|69|0 -90 0.9996 520000 -4480000|
1|~Wisconsin Transverse Mercator|4152|14841|69|0 -90 0.9996 520000 -4480000|
1|~Maine CS2000 East|4269|11851|69|43.8333333333333 -67.875 0.99998 700000 0|
1|~Maine CS2000 Central|4269|11852|69|43 -69.125 0.99998 500000 0|1
1|~Maine CS2000 West|4269|11853|69|42.8333333333333 -70.375 0.99998 300000 0|
1|~Maine CS2000 East|4152|11851|69|43.8333333333333 -67.875 0.99998 700000 0|
1|~Maine CS2000 Central|4152|11852|69|43 -69.125 0.99998 500000 0|1
1|~Maine CS2000 West|4152|11853|69|42.8333333333333 -70.375 0.99998 300000 0|
1|~Michigan Oblique Mercator|4269|12150|100|45.3091666666667 -86 337.25556 337.25556 0.9996 2546731.496 -4354009.816|
1|~Michigan Oblique Mercator|4152|12150|100|45.3091666666667 -86 337.25556 337.25556 0.9996 2546731.496 -4354009.816|
1|~Shackleford|4267|14252|87|31.1666666666667 -100 27.4166666666667 34.9166666666667 3000000 3000000|
1|~Texas State Mapping System|4269|14251|80|31.1666666666667 -100 27.4166666666667 34.9166666666667 1000000 1000000|
1|~Texas Centric Lambert Conformal|4269|14253|80|18 -100 27.5 35 1500000 5000000|
1|~Texas Centric Albers Equal Area|4269|14254|94|18 -100 27.5 35 1500000 6000000|
1|~Texas Centric Lambert Conformal|4152|14253|80|18 -100 27.5 35 1500000 5000000|
1|~Texas Centric Albers Equal Area|4152|14254|94|18 -100 27.5 35 1500000 6000000|
1|~Florida GDL Albers|4269|10934|94|24 -84 24 31.5 400000 0|
1|~Florida GDL Albers|4152|10934|94|24 -84 24 31.5 400000 0|
1|~Kentucky Single Zone|4269|11630|80|36.3333333333333 -85.75 37.0833333333333 38.6666666666667 1500000 1000000|
1|~Kentucky Single Zone (ftUS)|4269|15375|83|36.3333333333333 -85.75 37.0833333333333 38.6666666666667 4921250 3280833.333|
1|~Kentucky Single Zone|4152|11630|80|36.3333333333333 -85.75 37.0833333333333 38.6666666666667 1500000 1000000|
1|~Kentucky Single Zone (ftUS)|4152|15375|83|36.3333333333333 -85.75 37.0833333333333 38.6666666666667 4921250 3280833.333|
1|~UTM zone 51N|4301|16051|69|0 123 0.9996 500000 0|
1|~UTM zone 52N|4301|16052|69|0 129 0.9996 500000 0|
1|~UTM zone 53N|4301|16053|69|0 135 0.9996 500000 0|
1|~UTM zone 54N|4301|16054|69|0 141 0.9996 500000 0|
1|~UTM zone 55N|4301|16055|69|0 147 0.9996 500000 0|
1|~UTM zone 51N|4612|16051|69|0 123 0.9996 500000 0|
1|~UTM zone 52N|4612|16052|69|0 129 0.9996 500000 0|
1|~UTM zone 53N|4612|16053|69|0 135 0.9996 500000 0|
1|~UTM zone 54N|4612|16054|69|0 141 0.9996 500000 0|
1|~UTM zone 55N|4612|16055|69|0 147 0.9996 500000 0|
1|~American Samoa Lambert|4169|15376|81|-14.2666666666667 -170 1 500000 312234.65|
1|Mauritania 1999 / UTM zone 28N|4681|16028|69|0 -15 0.9996 500000 0|1
1|Mauritania 1999 / UTM zone 29N|4681|16029|69|0 -9 0.9996 500000 0|1
1|Mauritania 1999 / UTM zone 30N|4681|16030|69|0 -3 0.9996 500000 0|1
1|~TM 90 NE|4682|16490|69|0 90 0.9996 500000 0|
1|~SA Lambert|4283|17359|80|-32 135 -28 -36 1000000 2000000|
1|~Guernsey Grid|4258|19998|69|49.5 -2.41666666666667 0.999997 47000 50000|
1|~Jersey Transverse Mercator|4258|19999|69|49.225 -2.135 0.9999999 40000 70000|
1|~Vicgrid66|4202|17360|80|-37 145 -36 -38 2500000 4500000|
1|~Vicgrid|4283|17361|80|-37 145 -36 -38 2500000 2500000|
1|~Geoscience Australia Lambert|4283|17362|80|0 134 -18 -36 0 0|
1|~BCSG02|4283|17363|69|-28 153 0.99999 50000 100000|
1|~Colombia Far West zone|4686|18055|71|4.59620041666667 -80.0775079166667 1 1000000 1000000|
1|~Colombia West zone|4686|18056|71|4.59620041666667 -77.0775079166667 1 1000000 1000000|
1|~Colombia Bogota zone|4686|18057|71|4.59620041666667 -74.0775079166667 1 1000000 1000000|
1|~Colombia East Central zone|4686|18058|71|4.59620041666667 -71.0775079166667 1 1000000 1000000|
1|~Colombia East zone|4686|18059|71|4.59620041666667 -68.0775079166667 1 1000000 1000000|
1|~AEF west|4192|18415|69|0 10.5 0.999 1000000 1000000|
1|~Poland zone I|4179|18280|70|50.625 21.0833333333333 0.9998 4637000 5467000|
1|~Philippines zone 1|4683|18171|69|0 117 0.99995 500000 0|
1|~Philippines zone 2|4683|18172|69|0 119 0.99995 500000 0|
1|~Philippines zone 3|4683|18173|69|0 121 0.99995 500000 0|
1|~Philippines zone 4|4683|18174|69|0 123 0.99995 500000 0|
1|~Philippines zone 5|4683|18175|69|0 125 0.99995 500000 0|
1|~ETRS-GK19FIN|4258|18183|71|0 19 1 500000 0|
1|~ETRS-GK20FIN|4258|18184|71|0 20 1 500000 0|
1|~ETRS-GK21FIN|4258|18185|71|0 21 1 500000 0|
1|~ETRS-GK22FIN|4258|18186|71|0 22 1 500000 0|
1|~ETRS-GK23FIN|4258|18187|71|0 23 1 500000 0|
1|~ETRS-GK24FIN|4258|18188|71|0 24 1 500000 0|
1|~ETRS-GK25FIN|4258|18189|71|0 25 1 500000 0|
1|~ETRS-GK26FIN|4258|18190|71|0 26 1 500000 0|
1|~ETRS-GK27FIN|4258|18195|71|0 27 1 500000 0|
1|~ETRS-GK28FIN|4258|18196|71|0 28 1 500000 0|
1|~ETRS-GK29FIN|4258|18197|71|0 29 1 500000 0|
1|~ETRS-GK30FIN|4258|18198|71|0 30 1 500000 0|
1|~ETRS-GK31FIN|4258|18199|71|0 31 1 500000 0|
2|~Viti Levu Grid|4752|19879|101|-18 178 544000 704000|
1|~UTM zone 60S|4721|16160|69|0 177 0.9996 500000 10000000|
1|~UTM zone 1S|4721|16101|69|0 -177 0.9996 500000 10000000|
1|~Fiji Map Grid|4720|19880|69|-17 178.75 0.99985 2000000 4000000|1
1|~Faroe Lambert|4741|19870|84|62 -9 1 500000 500000|
1|~Faroe Lambert|4258|19870|84|62 -9 1 500000 500000|
1|~3-degree Gauss-Kruger zone 6|4284|16266|71|0 18 1 6500000 0|1
1|~3-degree Gauss-Kruger CM 18E|4284|16366|71|0 18 1 500000 0|1
1|~UTM zone 48N|4131|16048|69|0 105 0.9996 500000 0|
1|~UTM zone 49N|4131|16049|69|0 111 0.9996 500000 0|
1|~3-degree Gauss-Kruger zone 6|4200|16266|71|0 18 1 6500000 0|1
1|~3-degree Gauss-Kruger CM 18E|4200|16366|71|0 18 1 500000 0|1
1|ST74|4619|19876|71|0 18.05779 0.99999425 100178.1808 -6500614.7836|
1|~BC Albers|4617|19984|94|45 -126 50 58.5 1000000 0|
1|~UTM zone 7N|4617|16007|69|0 -141 0.9996 500000 0|
1|~UTM zone 8N|4617|16008|69|0 -135 0.9996 500000 0|
1|~UTM zone 9N|4617|16009|69|0 -129 0.9996 500000 0|
1|~UTM zone 10N|4617|16010|69|0 -123 0.9996 500000 0|
1|~UTM zone 14N|4617|16014|69|0 -99 0.9996 500000 0|
1|~UTM zone 15N|4617|16015|69|0 -93 0.9996 500000 0|
1|~UTM zone 16N|4617|16016|69|0 -87 0.9996 500000 0|
1|~Ontario MNR Lambert|4269|19875|80|0 -85 44.5 53.5 930000 6430000|
1|~Ontario MNR Lambert|4617|19875|80|0 -85 44.5 53.5 930000 6430000|
1|~Lambert New Caledonia|4749|19981|80|-21.5 166 -20.6666666666667 -22.3333333333333 400000 300000|
1|~UTM zone 58S|4750|16158|69|0 165 0.9996 500000 10000000|
1|~Noumea Lambert|4644|19873|80|-22.26969175 166.44242575 -22.24469175 -22.29469175 0.66 1.02|
1|~Noumea Lambert 2|4644|19874|80|-22.2697222222222 166.4425 -22.2447222222222 -22.2947222222222 8.313 -2.354|
1|~RSO Malaya (ch)|4751|19871|102|4 102.25 323.0257905 323.130102361111 0.99984 40000 0|
1|~RSO Malaya (m)|4751|19872|100|4 102.25 323.0257905 323.130102361111 0.99984 804670.24 0|
1|~UTM zone 57S|4749|16157|69|0 159 0.9996 500000 10000000|
1|~UTM zone 58S|4749|16158|69|0 165 0.9996 500000 10000000|
1|~UTM zone 59S|4749|16159|69|0 171 0.9996 500000 10000000|
1|~UTM zone 59S|4641|16159|69|0 171 0.9996 500000 10000000|
1|~Faroe Lambert FK89|4753|19877|84|62 -9 1 700000 700000|
1|~Great Lakes Albers|4269|15397|94|45.568977 -84.455955 42.122774 49.01518 1000000 1000000|
1|~Great Lakes and St Lawrence Albers|4269|15398|94|45.568977 -83.248627 42.122774 49.01518 1000000 1000000|
1|~TM 106 NE|4131|16506|69|0 106 0.9996 500000 0|
1|~Libya TM|4754|18319|69|0 17 0.9965 1000000 0|
1|~UTM zone 18N|4747|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 19N|4747|16019|69|0 -69 0.9996 500000 0|
1|~UTM zone 20N|4747|16020|69|0 -63 0.9996 500000 0|
1|~UTM zone 21N|4747|16021|69|0 -57 0.9996 500000 0|
1|~UTM zone 22N|4747|16022|69|0 -51 0.9996 500000 0|
1|~UTM zone 23N|4747|16023|69|0 -45 0.9996 500000 0|
1|~UTM zone 24N|4747|16024|69|0 -39 0.9996 500000 0|
1|~UTM zone 25N|4747|16025|69|0 -33 0.9996 500000 0|
1|~UTM zone 26N|4747|16026|69|0 -27 0.9996 500000 0|
1|~UTM zone 27N|4747|16027|69|0 -21 0.9996 500000 0|
1|~UTM zone 28N|4747|16028|69|0 -15 0.9996 500000 0|
1|~UTM zone 29N|4747|16029|69|0 -9 0.9996 500000 0|
1|~Libya TM zone 5|4754|18310|69|0 9 0.99995 200000 0|
1|~Libya TM zone 6|4754|18311|69|0 11 0.99995 200000 0|
1|~Libya TM zone 7|4754|18312|69|0 13 0.99995 200000 0|
1|~Libya TM zone 8|4754|18313|69|0 15 0.99995 200000 0|
1|~Libya TM zone 9|4754|18314|69|0 17 0.99995 200000 0|
1|~Libya TM zone 10|4754|18315|69|0 19 0.99995 200000 0|
1|~Libya TM zone 11|4754|18316|69|0 21 0.99995 200000 0|
1|~Libya TM zone 12|4754|18317|69|0 23 0.99995 200000 0|
1|~Libya TM zone 13|4754|18318|69|0 25 0.99995 200000 0|
1|~UTM zone 32N|4754|16032|69|0 9 0.9996 500000 0|
1|~Iraq zone|4132|19906|74|32.5 45 0.9987864078 1500000 1166200|
1|~UTM zone 33N|4754|16033|69|0 15 0.9996 500000 0|
1|~UTM zone 34N|4754|16034|69|0 21 0.9996 500000 0|
1|~UTM zone 35N|4754|16035|69|0 27 0.9996 500000 0|
1|~SCAR IMW SP19-20|4326|17204|80|-90 -66 -60.6666666666667 -63.3333333333333 0 0|
1|~SCAR IMW SP21-22|4326|17205|80|-90 -54 -60.6666666666667 -63.3333333333333 0 0|
1|~SCAR IMW SP23-24|4326|17206|80|-90 -42 -60.6666666666667 -63.3333333333333 0 0|
1|~SCAR IMW SQ01-02|4326|17207|80|-90 -174 -64.6666666666667 -67.3333333333333 0 0|
1|~SCAR IMW SQ19-20|4326|17208|80|-90 -66 -64.6666666666667 -67.3333333333333 0 0|
1|~SCAR IMW SQ21-22|4326|17209|80|-90 -54 -64.6666666666667 -67.3333333333333 0 0|
1|~SCAR IMW SQ37-38|4326|17210|80|-90 42 -64.6666666666667 -67.3333333333333 0 0|
1|~SCAR IMW SQ39-40|4326|17211|80|-90 54 -64.6666666666667 -67.3333333333333 0 0|
1|~SCAR IMW SQ41-42|4326|17212|80|-90 66 -64.6666666666667 -67.3333333333333 0 0|
1|~SCAR IMW SQ43-44|4326|17213|80|-90 78 -64.6666666666667 -67.3333333333333 0 0|
1|~SCAR IMW SQ45-46|4326|17214|80|-90 90 -64.6666666666667 -67.3333333333333 0 0|
1|~SCAR IMW SQ47-48|4326|17215|80|-90 102 -64.6666666666667 -67.3333333333333 0 0|
1|~SCAR IMW SQ49-50|4326|17216|80|-90 114 -64.6666666666667 -67.3333333333333 0 0|
1|~SCAR IMW SQ51-52|4326|17217|80|-90 126 -64.6666666666667 -67.3333333333333 0 0|
1|~SCAR IMW SQ53-54|4326|17218|80|-90 138 -64.6666666666667 -67.3333333333333 0 0|
1|~SCAR IMW SQ55-56|4326|17219|80|-90 150 -64.6666666666667 -67.3333333333333 0 0|
1|~SCAR IMW SQ57-58|4326|17220|80|-90 162 -64.6666666666667 -67.3333333333333 0 0|
1|~SCAR IMW SR13-14|4326|17221|80|-90 -102 -68.6666666666667 -71.3333333333333 0 0|
1|~SCAR IMW SR15-16|4326|17222|80|-90 -90 -68.6666666666667 -71.3333333333333 0 0|
1|~SCAR IMW SR17-18|4326|17223|80|-90 -78 -68.6666666666667 -71.3333333333333 0 0|
1|~SCAR IMW SR19-20|4326|17224|80|-90 -66 -68.6666666666667 -71.3333333333333 0 0|
1|~SCAR IMW SR27-28|4326|17225|80|-90 -18 -68.6666666666667 -71.3333333333333 0 0|
1|~SCAR IMW SR29-30|4326|17226|80|-90 -6 -68.6666666666667 -71.3333333333333 0 0|
1|~SCAR IMW SR31-32|4326|17227|80|-90 6 -68.6666666666667 -71.3333333333333 0 0|
1|~SCAR IMW SR33-34|4326|17228|80|-90 18 -68.6666666666667 -71.3333333333333 0 0|
1|~SCAR IMW SR35-36|4326|17229|80|-90 30 -68.6666666666667 -71.3333333333333 0 0|
1|~SCAR IMW SR37-38|4326|17230|80|-90 42 -68.6666666666667 -71.3333333333333 0 0|
1|~SCAR IMW SR39-40|4326|17231|80|-90 54 -68.6666666666667 -71.3333333333333 0 0|
1|~SCAR IMW SR41-42|4326|17232|80|-90 66 -68.6666666666667 -71.3333333333333 0 0|
1|~SCAR IMW SR43-44|4326|17233|80|-90 78 -68.6666666666667 -71.3333333333333 0 0|
1|~SCAR IMW SR45-46|4326|17234|80|-90 90 -68.6666666666667 -71.3333333333333 0 0|
1|~SCAR IMW SR47-48|4326|17235|80|-90 102 -68.6666666666667 -71.3333333333333 0 0|
1|~SCAR IMW SR49-50|4326|17236|80|-90 114 -68.6666666666667 -71.3333333333333 0 0|
1|~SCAR IMW SR51-52|4326|17237|80|-90 126 -68.6666666666667 -71.3333333333333 0 0|
1|~SCAR IMW SR53-54|4326|17238|80|-90 138 -68.6666666666667 -71.3333333333333 0 0|
1|~SCAR IMW SR55-56|4326|17239|80|-90 150 -68.6666666666667 -71.3333333333333 0 0|
1|~SCAR IMW SR57-58|4326|17240|80|-90 162 -68.6666666666667 -71.3333333333333 0 0|
1|~SCAR IMW SR59-60|4326|17241|80|-90 174 -68.6666666666667 -71.3333333333333 0 0|
1|~SCAR IMW SS04-06|4326|17242|80|-90 -153 -72.6666666666667 -75.3333333333333 0 0|
1|~SCAR IMW SS07-09|4326|17243|80|-90 -135 -72.6666666666667 -75.3333333333333 0 0|
1|~SCAR IMW SS10-12|4326|17244|80|-90 -117 -72.6666666666667 -75.3333333333333 0 0|
1|~SCAR IMW SS13-15|4326|17245|80|-90 -99 -72.6666666666667 -75.3333333333333 0 0|
1|~SCAR IMW SS16-18|4326|17246|80|-90 -81 -72.6666666666667 -75.3333333333333 0 0|
1|~SCAR IMW SS19-21|4326|17247|80|-90 -63 -72.6666666666667 -75.3333333333333 0 0|
1|~SCAR IMW SS25-27|4326|17248|80|-90 -27 -72.6666666666667 -75.3333333333333 0 0|
1|~SCAR IMW SS28-30|4326|17249|80|-90 -9 -72.6666666666667 -75.3333333333333 0 0|
1|~SCAR IMW SS31-33|4326|17250|80|-90 9 -72.6666666666667 -75.3333333333333 0 0|
1|~SCAR IMW SS34-36|4326|17251|80|-90 27 -72.6666666666667 -75.3333333333333 0 0|
1|~SCAR IMW SS37-39|4326|17252|80|-90 45 -72.6666666666667 -75.3333333333333 0 0|
1|~SCAR IMW SS40-42|4326|17253|80|-90 63 -72.6666666666667 -75.3333333333333 0 0|
1|~SCAR IMW SS43-45|4326|17254|80|-90 81 -72.6666666666667 -75.3333333333333 0 0|
1|~SCAR IMW SS46-48|4326|17255|80|-90 99 -72.6666666666667 -75.3333333333333 0 0|
1|~SCAR IMW SS49-51|4326|17256|80|-90 117 -72.6666666666667 -75.3333333333333 0 0|
1|~SCAR IMW SS52-54|4326|17257|80|-90 135 -72.6666666666667 -75.3333333333333 0 0|
1|~SCAR IMW SS55-57|4326|17258|80|-90 153 -72.6666666666667 -75.3333333333333 0 0|
1|~SCAR IMW SS58-60|4326|17259|80|-90 171 -72.6666666666667 -75.3333333333333 0 0|
1|~SCAR IMW ST01-04|4326|17260|80|-90 -168 -76.6666666666667 -79.3333333333333 0 0|
1|~SCAR IMW ST05-08|4326|17261|80|-90 -144 -76.6666666666667 -79.3333333333333 0 0|
1|~SCAR IMW ST09-12|4326|17262|80|-90 -120 -76.6666666666667 -79.3333333333333 0 0|
1|~SCAR IMW ST13-16|4326|17263|80|-90 -96 -76.6666666666667 -79.3333333333333 0 0|
1|~SCAR IMW ST17-20|4326|17264|80|-90 -72 -76.6666666666667 -79.3333333333333 0 0|
1|~SCAR IMW ST21-24|4326|17265|80|-90 -48 -76.6666666666667 -79.3333333333333 0 0|
1|~SCAR IMW ST25-28|4326|17266|80|-90 -24 -76.6666666666667 -79.3333333333333 0 0|
1|~SCAR IMW ST29-32|4326|17267|80|-90 0 -76.6666666666667 -79.3333333333333 0 0|
1|~SCAR IMW ST33-36|4326|17268|80|-90 24 -76.6666666666667 -79.3333333333333 0 0|
1|~SCAR IMW ST37-40|4326|17269|80|-90 48 -76.6666666666667 -79.3333333333333 0 0|
1|~SCAR IMW ST41-44|4326|17270|80|-90 72 -76.6666666666667 -79.3333333333333 0 0|
1|~SCAR IMW ST45-48|4326|17271|80|-90 96 -76.6666666666667 -79.3333333333333 0 0|
1|~SCAR IMW ST49-52|4326|17272|80|-90 120 -76.6666666666667 -79.3333333333333 0 0|
1|~SCAR IMW ST53-56|4326|17273|80|-90 144 -76.6666666666667 -79.3333333333333 0 0|
1|~SCAR IMW ST57-60|4326|17274|80|-90 168 -76.6666666666667 -79.3333333333333 0 0|
1|~SCAR IMW SU01-05|4326|17275|95|-80.2386111111111 -165 0 0|
1|~SCAR IMW SU06-10|4326|17276|95|-80.2386111111111 -135 0 0|
1|~SCAR IMW SU11-15|4326|17277|95|-80.2386111111111 -105 0 0|
1|~SCAR IMW SU16-20|4326|17278|95|-80.2386111111111 -75 0 0|
1|~SCAR IMW SU21-25|4326|17279|95|-80.2386111111111 -45 0 0|
1|~SCAR IMW SU26-30|4326|17280|95|-80.2386111111111 -15 0 0|
1|~SCAR IMW SU31-35|4326|17281|95|-80.2386111111111 15 0 0|
1|~SCAR IMW SU36-40|4326|17282|95|-80.2386111111111 45 0 0|
1|~SCAR IMW SU41-45|4326|17283|95|-80.2386111111111 75 0 0|
1|~SCAR IMW SU46-50|4326|17284|95|-80.2386111111111 105 0 0|
1|~SCAR IMW SU51-55|4326|17285|95|-80.2386111111111 135 0 0|
1|~SCAR IMW SU56-60|4326|17286|95|-80.2386111111111 165 0 0|
1|~SCAR IMW SV01-10|4326|17287|95|-80.2386111111111 -150 0 0|
1|~SCAR IMW SV11-20|4326|17288|95|-80.2386111111111 -90 0 0|
1|~SCAR IMW SV21-30|4326|17289|95|-80.2386111111111 -30 0 0|
1|~SCAR IMW SV31-40|4326|17290|95|-80.2386111111111 30 0 0|
1|~SCAR IMW SV41-50|4326|17291|95|-80.2386111111111 90 0 0|
1|~SCAR IMW SV51-60|4326|17292|95|-80.2386111111111 150 0 0|
1|~SCAR IMW SW01-60|4326|17293|95|-80.2386111111111 0 0 0|
1|~USGS Transantarctic Mountains|4326|17294|80|-78 162 -76.6666666666667 -79.3333333333333 0 0|
1|~Yap Islands|4675|15399|103|9.54670833333333 138.168744444444 40000 60000|
1|~UTM zone 5S|4687|16105|69|0 -153 0.9996 500000 10000000|
1|~UTM zone 6S|4687|16106|69|0 -147 0.9996 500000 10000000|
1|~UTM zone 7S|4687|16107|69|0 -141 0.9996 500000 10000000|
1|~UTM zone 8S|4687|16108|69|0 -135 0.9996 500000 10000000|
1|Estonian Coordinate System of 1992|4133|19938|96|57.5175539305556 24 59.3333333333333 58 500000 6375000|
1|Estonian Coordinate System of 1997|4180|19938|96|57.5175539305556 24 59.3333333333333 58 500000 6375000|
1|~UTM zone 7S|4689|16107|69|0 -141 0.9996 500000 10000000|
1|~UTM zone 7S|4688|16107|69|0 -141 0.9996 500000 10000000|
1|~UTM zone 6S|4690|16106|69|0 -147 0.9996 500000 10000000|
1|~UTM zone 6S|4691|16106|69|0 -147 0.9996 500000 10000000|
1|~UTM zone 5S|4692|16105|69|0 -153 0.9996 500000 10000000|
1|~UTM zone 39N|4693|16039|69|0 51 0.9996 500000 0|
1|~NSW Lambert|4283|17364|80|-33.25 147 -30.75 -35.75 9300000 4500000|
1|~California Albers|4267|10420|94|0 -120 34 40.5 0 -4000000|
1|~California Albers|4269|10420|94|0 -120 34 40.5 0 -4000000|
1|~California Albers|4152|10420|94|0 -120 34 40.5 0 -4000000|
1|~UTM zone 21N|4623|16021|69|0 -57 0.9996 500000 0|
1|~UTM zone 21N|4624|16021|69|0 -57 0.9996 500000 0|
1|~Katanga Lambert|4695|17401|80|0 26 -6.5 -11.5 0 0|1
1|~Katanga TM|4695|17402|69|-9 26 0.9998 0 0|1
1|~Congo TM zone 22|4696|17422|69|0 22 0.9999 500000 10000000|
1|~Congo TM zone 24|4696|17424|69|0 24 0.9999 500000 10000000|
1|IGC 1962 / Congo TM zone 12|4697|17412|69|0 12 0.9999 500000 10000000|
1|IGC 1962 / Congo TM zone 14|4697|17414|69|0 14 0.9999 500000 10000000|
1|IGC 1962 / Congo TM zone 16|4697|17416|69|0 16 0.9999 500000 10000000|
1|IGC 1962 / Congo TM zone 18|4697|17418|69|0 18 0.9999 500000 10000000|
1|IGC 1962 / Congo TM zone 20|4697|17420|69|0 20 0.9999 500000 10000000|
1|IGC 1962 / Congo TM zone 22|4697|17422|69|0 22 0.9999 500000 10000000|
1|IGC 1962 / Congo TM zone 24|4697|17424|69|0 24 0.9999 500000 10000000|
1|IGC 1962 / Congo TM zone 26|4697|17426|69|0 26 0.9999 500000 10000000|
1|IGC 1962 / Congo TM zone 28|4697|17428|69|0 28 0.9999 500000 10000000|
1|IGC 1962 / Congo TM zone 30|4697|17430|69|0 30 0.9999 500000 10000000|
1|~GUGiK-80|4179|18286|70|52.1666666666667 19.1666666666667 0.999714 500000 500000|
1|~3-degree Gauss-Kruger zone 5|4179|16265|71|0 15 1 5500000 0|
1|~3-degree Gauss-Kruger zone 6|4179|16266|71|0 18 1 6500000 0|
1|~3-degree Gauss-Kruger zone 7|4179|16267|71|0 21 1 7500000 0|
1|~3-degree Gauss-Kruger zone 8|4179|16268|71|0 24 1 8500000 0|
1|~Gauss-Kruger zone 3|4179|16203|71|0 15 1 3500000 0|
1|~Gauss-Kruger zone 4|4179|16204|71|0 21 1 4500000 0|
1|~Gauss-Kruger zone 5|4179|16205|71|0 27 1 5500000 0|
1|~UTM zone 42S|4698|16142|69|0 69 0.9996 500000 10000000|
1|~Mauritius Grid|4699|19899|74|-20.1950694444444 57.5218277777778 1 1000000 1000000|
1|~Alaska Albers|4269|15021|94|50 -154 55 65 0 0|
1|~Congo TM zone 12|4701|17412|69|0 12 0.9999 500000 10000000|
1|~Congo TM zone 14|4701|17414|69|0 14 0.9999 500000 10000000|
1|~Congo TM zone 16|4701|17416|69|0 16 0.9999 500000 10000000|
1|~UTM zone 33S|4701|16133|69|0 15 0.9996 500000 10000000|
1|~UTM zone 28N|4702|16028|69|0 -15 0.9996 500000 0|
1|~UTM zone 29N|4702|16029|69|0 -9 0.9996 500000 0|
1|~UTM zone 30N|4702|16030|69|0 -3 0.9996 500000 0|
1|~Lithuania TM|4669|19934|71|0 24 0.9998 500000 0|
1|~Statistics Canada Lambert|4269|19897|80|63.390675 -91.8666666666667 49 77 6200000 3000000|
1|~Statistics Canada Lambert|4617|19897|80|63.390675 -91.8666666666667 49 77 6200000 3000000|
1|~PDC Mercator|4326|19898|90|-150 1 0 0|1
1|~CS63 zone C0|4284|18450|71|0.1 21.95 1 250000 0|
1|~CS63 zone C1|4284|18451|71|0.1 24.95 1 1250000 0|
1|~CS63 zone C2|4284|18452|71|0.1 27.95 1 2250000 0|
1|~UTM zone 32S|4704|16132|69|0 9 0.9996 500000 10000000|
1|~UTM zone 32S|4705|16132|69|0 9 0.9996 500000 10000000|
1|~Red Belt|4706|18072|69|30 31 1 615000 810000|
1|Grand Cayman 1959 / UTM zone 17N|4723|16017|69|0 -81 0.9996 500000 0|1
1|Little Cayman 1961 / UTM zone 17N|4726|16017|69|0 -81 0.9996 500000 0|1
1|~North Carolina|4152|13230|80|33.75 -79 36.1666666666667 34.3333333333333 609601.22 0|
1|~North Carolina (ftUS)|4152|15346|87|33.75 -79 36.1666666666667 34.3333333333333 2000004.000008 0|1
1|~South Carolina|4152|13930|80|31.8333333333333 -81 34.8333333333333 32.5 609600 0|
1|~South Carolina (ft)|4152|15355|87|31.8333333333333 -81 34.8333333333333 32.5 2000000 0|
1|~Pennsylvania North|4152|13731|80|40.1666666666667 -77.75 41.95 40.8833333333333 600000 0|
1|~Pennsylvania North (ftUS)|4152|15353|83|40.1666666666667 -77.75 41.95 40.8833333333333 1968500 0|
1|~Pennsylvania South|4152|13732|80|39.3333333333333 -77.75 40.9666666666667 39.9333333333333 600000 0|
1|~Pennsylvania South (ftUS)|4152|15354|83|39.3333333333333 -77.75 40.9666666666667 39.9333333333333 1968500 0|
1|Hong Kong 1963 Grid System|4738|19896|99|22.3121333333333 114.178555555556 40243.5777560424 19069.9335151258|1
1|~UTM zone 28N|4700|16028|69|0 -15 0.9996 500000 0|
1|~UTM zone 29N|4700|16029|69|0 -9 0.9996 500000 0|
1|~UTM zone 30N|4700|16030|69|0 -3 0.9996 500000 0|
1|~UTM zone 59N|4267|16059|69|0 171 0.9996 500000 0|
1|~UTM zone 60N|4267|16060|69|0 177 0.9996 500000 0|
1|~UTM zone 59N|4269|16059|69|0 171 0.9996 500000 0|
1|~UTM zone 60N|4269|16060|69|0 177 0.9996 500000 0|
1|~UTM zone 29N|4741|16029|69|0 -9 0.9996 500000 0|
1|~Peninsula RSO|4742|19895|100|4 102.25 323.025796466667 323.130102361111 0.99984 804671 0|
1|~East Malaysia BRSO|4742|19894|100|4 115 53.31580995 53.1301023611111 0.99984 0 0|
1|~Johor Grid|4742|19893|78|2.12167974444444 103.427936236111 -14810.562 8758.32|
1|~Sembilan and Melaka Grid|4742|19892|78|2.68234763611111 101.974905041667 3673.785 -4240.573|
1|~Pahang Grid|4742|19891|78|3.76938808888889 102.368298983333 -7368.228 6485.858|
1|~Selangor Grid|4742|19890|78|3.68464905 101.389107913889 -34836.161 56464.049|
1|~Terengganu Grid|4742|19889|78|4.9762852 103.070275625 19594.245 3371.895|
1|~Pinang Grid|4742|19888|78|5.42151754166667 100.344376963889 -23.414 62.283|
1|~Kedah and Perlis Grid|4742|19887|78|5.96467271388889 100.636371111111 0 0|
1|~Perak Grid|4742|19886|78|4.85906302222222 100.815410586111 -1.769 133454.779|
1|~Kelantan Grid|4742|19885|78|5.97254365833333 102.295241669444 13227.851 8739.894|
1|~Finland zone 0|4123|18180|71|0 18 1 500000 0|
1|~Finland zone 5|4123|18205|71|0 33 1 5500000 0|
1|~Caspian Sea Mercator|4284|19884|104|42 51 0 0|
1|~3-degree Gauss-Kruger zone 60|4284|16099|71|0 180 1 60500000 0|
1|~3-degree Gauss-Kruger zone 60|4200|16099|71|0 180 1 60500000 0|
1|~UTM zone 37N|4743|16037|69|0 39 0.9996 500000 0|
1|~UTM zone 38N|4743|16038|69|0 45 0.9996 500000 0|
1|~UTM zone 39N|4743|16039|69|0 51 0.9996 500000 0|
1|~Iraq zone|4744|19906|74|32.5 45 0.9987864078 1500000 1166200|
1|~World Mercator|4326|19883|90|0 1 0 0|
1|~3-degree Gauss-Kruger zone 3|4746|16263|71|0 9 1 3500000 0|
1|~3-degree Gauss-Kruger zone 4|4746|16264|71|0 12 1 4500000 0|
1|~3-degree Gauss-Kruger zone 4|4745|16264|71|0 12 1 4500000 0|
1|~3-degree Gauss-Kruger zone 5|4745|16265|71|0 15 1 5500000 0|
1|~Alberta 10-TM (Forest)|4269|19881|69|0 -115 0.9992 500000 0|
1|~Alberta 10-TM (Resource)|4269|19882|69|0 -115 0.9992 0 0|
1|~Alberta 10-TM (Forest)|4617|19881|69|0 -115 0.9992 500000 0|
1|~Alberta 10-TM (Resource)|4617|19882|69|0 -115 0.9992 0 0|
1|~North Carolina (ftUS)|4152|15346|83|33.75 -79 36.1666666666667 34.3333333333333 2000000 0|
1|~UTM zone 48N|4756|16048|69|0 105 0.9996 500000 0|
1|~UTM zone 49N|4756|16049|69|0 111 0.9996 500000 0|
1|Hong Kong 1963 Grid System|4738|19896|105|22.3121333333333 114.178555555556 132033.92 62565.96|
1|NSIDC EASE-Grid North|4053|3897|106|90 0 0 0|1
1|NSIDC EASE-Grid South|4053|3898|107|-90 0 0 0|1
1|NSIDC EASE-Grid Global|4053|19869|108|30 0 0 0|1
1|NSIDC Sea Ice Polar Stereographic North|4054|19865|109|70 -45 0 0|1
1|NSIDC Sea Ice Polar Stereographic South|4054|19866|95|-70 0 0 0|1
1|~NSIDC Sea Ice Polar Stereographic North|4326|19865|109|70 -45 0 0|
1|~Singapore TM|4757|19864|71|1.36666666666667 103.833333333333 1 28001.642 38744.572|
1|~South China Sea Lambert|4324|19863|80|21 114 18 24 500000 500000|
1|~Austria Lambert|4258|19947|96|47.5 13.3333333333333 49 46 400000 400000|
1|~Iowa North (ftUS)|4269|15377|83|41.5 -93.5 43.2666666666667 42.0666666666667 4921250 3280833.3333|
1|~Iowa South (ftUS)|4269|15378|83|40 -93.5 41.7833333333333 40.6166666666667 1640416.6667 0|
1|~Kansas North (ftUS)|4269|15379|83|38.3333333333333 -98 39.7833333333333 38.7166666666667 1312333.3333 0|
1|~Kansas South (ftUS)|4269|15380|83|36.6666666666667 -98.5 38.5666666666667 37.2666666666667 1312333.3333 1312333.3333|
1|~Nevada East (ftUS)|4269|15381|86|34.75 -115.583333333333 0.9999 656166.6667 26246666.6667|
1|~Nevada Central (ftUS)|4269|15382|86|34.75 -116.666666666667 0.9999 1640416.6667 19685000|
1|~Nevada West (ftUS)|4269|15383|86|34.75 -118.583333333333 0.9999 2624666.6667 13123333.3333|
1|~New Jersey (ftUS)|4269|15384|86|38.8333333333333 -74.5 0.9999 492125 0|
1|~Iowa North (ftUS)|4152|15377|83|41.5 -93.5 43.2666666666667 42.0666666666667 4921250 3280833.3333|
1|~Iowa South (ftUS)|4152|15378|83|40 -93.5 41.7833333333333 40.6166666666667 1640416.6667 0|
1|~Kansas North (ftUS)|4152|15379|83|38.3333333333333 -98 39.7833333333333 38.7166666666667 1312333.3333 0|
1|~Kansas South (ftUS)|4152|15380|83|36.6666666666667 -98.5 38.5666666666667 37.2666666666667 1312333.3333 1312333.3333|
1|~Nevada East (ftUS)|4152|15381|86|34.75 -115.583333333333 0.9999 656166.6667 26246666.6667|
1|~Nevada Central (ftUS)|4152|15382|86|34.75 -116.666666666667 0.9999 1640416.6667 19685000|
1|~Nevada West (ftUS)|4152|15383|86|34.75 -118.583333333333 0.9999 2624666.6667 13123333.3333|
1|~New Jersey (ftUS)|4152|15384|86|38.8333333333333 -74.5 0.9999 492125 0|
1|~Arkansas North (ftUS)|4269|15385|83|34.3333333333333 -92 36.2333333333333 34.9333333333333 1312333.3333 0|
1|~Arkansas South (ftUS)|4269|15386|83|32.6666666666667 -92 34.7666666666667 33.3 1312333.3333 1312333.3333|
1|~Illinois East (ftUS)|4269|15387|86|36.6666666666667 -88.3333333333333 0.999975 984250 0|
1|~Illinois West (ftUS)|4269|15388|86|36.6666666666667 -90.1666666666667 0.999941177 2296583.3333 0|
1|~New Hampshire (ftUS)|4269|15389|86|42.5 -71.6666666666667 0.999966667 984250 0|
1|~Rhode Island (ftUS)|4269|15390|86|41.0833333333333 -71.5 0.99999375 328083.3333 0|
1|~UTM zone 39N|4134|16039|69|0 51 0.9996 500000 0|
1|~UTM zone 40N|4134|16040|69|0 57 0.9996 500000 0|
1|~Arkansas North (ftUS)|4152|15385|83|34.3333333333333 -92 36.2333333333333 34.9333333333333 1312333.3333 0|
1|~Arkansas South (ftUS)|4152|15386|83|32.6666666666667 -92 34.7666666666667 33.3 1312333.3333 1312333.3333|
1|~Illinois East (ftUS)|4152|15387|86|36.6666666666667 -88.3333333333333 0.999975 984250 0|
1|~Illinois West (ftUS)|4152|15388|86|36.6666666666667 -90.1666666666667 0.999941177 2296583.3333 0|
1|~New Hampshire (ftUS)|4152|15389|86|42.5 -71.6666666666667 0.999966667 984250 0|
1|~Rhode Island (ftUS)|4152|15390|86|41.0833333333333 -71.5 0.99999375 328083.3333 0|
1|~Belgian Lambert 2005|4258|19862|80|50.797815 4.35921583333333 49.8333333333333 51.1666666666667 150328 166262|
1|~Jamaica Metric Grid|4758|19860|74|18 -77 1 750000 650000|
1|~UTM zone 17N|4758|16017|69|0 -81 0.9996 500000 0|
1|~UTM zone 18N|4758|16018|69|0 -75 0.9996 500000 0|
1|~Louisiana North (ftUS)|4269|15391|83|30.5 -92.5 32.6666666666667 31.1666666666667 3280833.3333 0|
1|~Louisiana South (ftUS)|4269|15392|83|28.5 -91.3333333333333 30.7 29.3 3280833.3333 0|
1|~Louisiana Offshore (ftUS)|4269|15393|83|25.5 -91.3333333333333 27.8333333333333 26.1666666666667 3280833.3333 0|
1|~South Dakota North (ftUS)|4269|15395|83|42.3333333333333 -100.333333333333 44.4 42.8333333333333 1968500 0|1
1|~South Dakota South (ftUS)|4269|15395|83|42.3333333333333 -100.333333333333 44.4 42.8333333333333 1968500 0|
1|~Louisiana North (ftUS)|4152|15391|83|30.5 -92.5 32.6666666666667 31.1666666666667 3280833.3333 0|
1|~Louisiana South (ftUS)|4152|15392|83|28.5 -91.3333333333333 30.7 29.3 3280833.3333 0|
1|~South Dakota North (ftUS)|4152|15394|83|43.8333333333333 -100 45.6833333333333 44.4166666666667 1968500 0|
1|~South Dakota South (ftUS)|4152|15395|83|42.3333333333333 -100.333333333333 44.4 42.8333333333333 1968500 0|
1|~Fiji Map Grid|4720|19859|69|-17 178.75 0.99985 2000000 4000000|
1|~UTM zone 28N|4155|16028|69|0 -15 0.9996 500000 0|
1|~UTM zone 29N|4155|16029|69|0 -9 0.9996 500000 0|
1|~Maine CS2000 Central|4269|11854|69|43.5 -69.125 0.99998 500000 0|
1|~Maine CS2000 Central|4152|11854|69|43.5 -69.125 0.99998 500000 0|
1|~Alabama East|4759|10131|69|30.5 -85.8333333333333 0.99996 200000 0|
1|~Alabama West|4759|10132|69|30 -87.5 0.999933333 600000 0|
1|~Alaska Albers|4759|15021|94|50 -154 55 65 0 0|
1|~Alaska zone 1|4759|15031|100|57 -133.666666666667 323.130102361111 323.130102361111 0.9999 5000000 -5000000|
1|~Alaska zone 2|4759|15032|69|54 -142 0.9999 500000 0|
1|~Alaska zone 3|4759|15033|69|54 -146 0.9999 500000 0|
1|~Alaska zone 4|4759|15034|69|54 -150 0.9999 500000 0|
1|~Alaska zone 5|4759|15035|69|54 -154 0.9999 500000 0|
1|~Alaska zone 6|4759|15036|69|54 -158 0.9999 500000 0|
1|~Alaska zone 7|4759|15037|69|54 -162 0.9999 500000 0|
1|~Alaska zone 8|4759|15038|69|54 -166 0.9999 500000 0|
1|~Alaska zone 9|4759|15039|69|54 -170 0.9999 500000 0|
1|~Alaska zone 10|4759|15040|80|51 -176 53.8333333333333 51.8333333333333 1000000 0|
1|~Arizona Central|4759|10232|69|31 -111.916666666667 0.9999 213360 0|
1|~Arizona Central (ft)|4759|15305|85|31 -111.916666666667 0.9999 700000 0|
1|~Arizona East|4759|10231|69|31 -110.166666666667 0.9999 213360 0|
1|~Arizona East (ft)|4759|15304|85|31 -110.166666666667 0.9999 700000 0|
1|~Arizona West|4759|10233|69|31 -113.75 0.999933333 213360 0|
1|~Arizona West (ft)|4759|15306|85|31 -113.75 0.999933333 700000 0|
1|~Arkansas North|4759|10331|80|34.3333333333333 -92 36.2333333333333 34.9333333333333 400000 0|
1|~Arkansas North (ftUS)|4759|15385|83|34.3333333333333 -92 36.2333333333333 34.9333333333333 1312333.3333 0|
1|~Arkansas South|4759|10332|80|32.6666666666667 -92 34.7666666666667 33.3 400000 400000|
1|~Arkansas South (ftUS)|4759|15386|83|32.6666666666667 -92 34.7666666666667 33.3 1312333.3333 1312333.3333|
1|~California Albers|4759|10420|94|0 -120 34 40.5 0 -4000000|
1|~California zone 1|4759|10431|80|39.3333333333333 -122 41.6666666666667 40 2000000 500000|
1|~California zone 1 (ftUS)|4759|15307|83|39.3333333333333 -122 41.6666666666667 40 6561666.667 1640416.667|
1|~California zone 2|4759|10432|80|37.6666666666667 -122 39.8333333333333 38.3333333333333 2000000 500000|
1|~California zone 2 (ftUS)|4759|15308|83|37.6666666666667 -122 39.8333333333333 38.3333333333333 6561666.667 1640416.667|
1|~California zone 3|4759|10433|80|36.5 -120.5 38.4333333333333 37.0666666666667 2000000 500000|
1|~California zone 3 (ftUS)|4759|15309|83|36.5 -120.5 38.4333333333333 37.0666666666667 6561666.667 1640416.667|
1|~California zone 4|4759|10434|80|35.3333333333333 -119 37.25 36 2000000 500000|
1|~California zone 4 (ftUS)|4759|15310|83|35.3333333333333 -119 37.25 36 6561666.667 1640416.667|
1|~California zone 5|4759|10435|80|33.5 -118 35.4666666666667 34.0333333333333 2000000 500000|
1|~California zone 5 (ftUS)|4759|15311|83|33.5 -118 35.4666666666667 34.0333333333333 6561666.667 1640416.667|
1|~California zone 6|4759|10436|80|32.1666666666667 -116.25 33.8833333333333 32.7833333333333 2000000 500000|
1|~California zone 6 (ftUS)|4759|15312|83|32.1666666666667 -116.25 33.8833333333333 32.7833333333333 6561666.667 1640416.667|
1|~Colorado Central|4759|10532|80|37.8333333333333 -105.5 39.75 38.45 914401.8289 304800.6096|
1|~Colorado Central (ftUS)|4759|15314|83|37.8333333333333 -105.5 39.75 38.45 3000000 1000000|
1|~Colorado North|4759|10531|80|39.3333333333333 -105.5 40.7833333333333 39.7166666666667 914401.8289 304800.6096|
1|~Colorado North (ftUS)|4759|15313|83|39.3333333333333 -105.5 40.7833333333333 39.7166666666667 3000000 1000000|
1|~Colorado South|4759|10533|80|36.6666666666667 -105.5 38.4333333333333 37.2333333333333 914401.8289 304800.6096|
1|~Colorado South (ftUS)|4759|15315|83|36.6666666666667 -105.5 38.4333333333333 37.2333333333333 3000000 1000000|
1|~Connecticut|4759|10630|80|40.8333333333333 -72.75 41.8666666666667 41.2 304800.6096 152400.3048|
1|~Connecticut (ftUS)|4759|15316|83|40.8333333333333 -72.75 41.8666666666667 41.2 1000000 500000|
1|~Delaware|4759|10730|69|38 -75.4166666666667 0.999995 200000 0|
1|~Delaware (ftUS)|4759|15317|86|38 -75.4166666666667 0.999995 656166.667 0|
1|~Florida East|4759|10931|69|24.3333333333333 -81 0.999941177 200000 0|
1|~Florida East (ftUS)|4759|15318|86|24.3333333333333 -81 0.999941177 656166.667 0|
1|~Florida GDL Albers|4759|10934|94|24 -84 24 31.5 400000 0|
1|~Florida North|4759|10933|80|29 -84.5 30.75 29.5833333333333 600000 0|
1|~Florida North (ftUS)|4759|15320|83|29 -84.5 30.75 29.5833333333333 1968500 0|
1|~Florida West|4759|10932|69|24.3333333333333 -82 0.999941177 200000 0|
1|~Florida West (ftUS)|4759|15319|86|24.3333333333333 -82 0.999941177 656166.667 0|
1|~Georgia East|4759|11031|69|30 -82.1666666666667 0.9999 200000 0|
1|~Georgia East (ftUS)|4759|15321|86|30 -82.1666666666667 0.9999 656166.667 0|
1|~Georgia West|4759|11032|69|30 -84.1666666666667 0.9999 700000 0|
1|~Georgia West (ftUS)|4759|15322|86|30 -84.1666666666667 0.9999 2296583.333 0|
1|~Idaho Central|4759|11132|69|41.6666666666667 -114 0.999947368 500000 0|
1|~Idaho Central (ftUS)|4759|15324|86|41.6666666666667 -114 0.999947368 1640416.667 0|
1|~Idaho East|4759|11131|69|41.6666666666667 -112.166666666667 0.999947368 200000 0|
1|~Idaho East (ftUS)|4759|15323|86|41.6666666666667 -112.166666666667 0.999947368 656166.667 0|
1|~Idaho West|4759|11133|69|41.6666666666667 -115.75 0.999933333 800000 0|
1|~Idaho West (ftUS)|4759|15325|86|41.6666666666667 -115.75 0.999933333 2624666.667 0|
1|~Illinois East|4759|11231|69|36.6666666666667 -88.3333333333333 0.999975 300000 0|
1|~Illinois East (ftUS)|4759|15387|86|36.6666666666667 -88.3333333333333 0.999975 984250 0|
1|~Illinois West|4759|11232|69|36.6666666666667 -90.1666666666667 0.999941177 700000 0|
1|~Illinois West (ftUS)|4759|15388|86|36.6666666666667 -90.1666666666667 0.999941177 2296583.3333 0|
1|~Indiana East|4759|11331|69|37.5 -85.6666666666667 0.999966667 100000 250000|
1|~Indiana East (ftUS)|4759|15372|86|37.5 -85.6666666666667 0.999966667 328083.333 820208.333|
1|~Indiana West|4759|11332|69|37.5 -87.0833333333333 0.999966667 900000 250000|
1|~Indiana West (ftUS)|4759|15373|86|37.5 -87.0833333333333 0.999966667 2952750 820208.333|
1|~Iowa North|4759|11431|80|41.5 -93.5 43.2666666666667 42.0666666666667 1500000 1000000|
1|~Iowa North (ftUS)|4759|15377|83|41.5 -93.5 43.2666666666667 42.0666666666667 4921250 3280833.3333|
1|~Iowa South|4759|11432|80|40 -93.5 41.7833333333333 40.6166666666667 500000 0|
1|~Iowa South (ftUS)|4759|15378|83|40 -93.5 41.7833333333333 40.6166666666667 1640416.6667 0|
1|~Kansas North|4759|11531|80|38.3333333333333 -98 39.7833333333333 38.7166666666667 400000 0|
1|~Kansas North (ftUS)|4759|15379|83|38.3333333333333 -98 39.7833333333333 38.7166666666667 1312333.3333 0|
1|~Kansas South|4759|11532|80|36.6666666666667 -98.5 38.5666666666667 37.2666666666667 400000 400000|
1|~Kansas South (ftUS)|4759|15380|83|36.6666666666667 -98.5 38.5666666666667 37.2666666666667 1312333.3333 1312333.3333|
1|~Kentucky North|4759|15303|80|37.5 -84.25 37.9666666666667 38.9666666666667 500000 0|
1|~Kentucky North (ftUS)|4759|15328|83|37.5 -84.25 37.9666666666667 38.9666666666667 1640416.667 0|
1|~Kentucky Single Zone|4759|11630|80|36.3333333333333 -85.75 37.0833333333333 38.6666666666667 1500000 1000000|
1|~Kentucky Single Zone (ftUS)|4759|15375|83|36.3333333333333 -85.75 37.0833333333333 38.6666666666667 4921250 3280833.333|
1|~Kentucky South|4759|11632|80|36.3333333333333 -85.75 37.9333333333333 36.7333333333333 500000 500000|
1|~Kentucky South (ftUS)|4759|15329|83|36.3333333333333 -85.75 37.9333333333333 36.7333333333333 1640416.667 1640416.667|
1|~Louisiana North|4759|11731|80|30.5 -92.5 32.6666666666667 31.1666666666667 1000000 0|
1|~Louisiana North (ftUS)|4759|15391|83|30.5 -92.5 32.6666666666667 31.1666666666667 3280833.3333 0|
1|~Louisiana South|4759|11732|80|28.5 -91.3333333333333 30.7 29.3 1000000 0|
1|~Louisiana South (ftUS)|4759|15392|83|28.5 -91.3333333333333 30.7 29.3 3280833.3333 0|
1|~Maine CS2000 Central|4759|11854|69|43.5 -69.125 0.99998 500000 0|
1|~Maine CS2000 East|4759|11851|69|43.8333333333333 -67.875 0.99998 700000 0|
1|~Maine CS2000 West|4759|11853|69|42.8333333333333 -70.375 0.99998 300000 0|
1|~Maine East|4759|11831|69|43.6666666666667 -68.5 0.9999 300000 0|
1|~Maine West|4759|11832|69|42.8333333333333 -70.1666666666667 0.999966667 900000 0|
1|~Maryland|4759|11930|80|37.6666666666667 -77 39.45 38.3 400000 0|
1|~Utah North (ftUS)|4269|15297|83|40.3333333333333 -111.5 41.7833333333333 40.7166666666667 1640416.6667 3280833.3333|
1|~Hawaii zone 1|4135|15101|86|18.8333333333333 -155.5 0.999966667 500000 0|
1|~Hawaii zone 2|4135|15102|86|20.3333333333333 -156.666666666667 0.999966667 500000 0|
1|~Hawaii zone 3|4135|15103|86|21.1666666666667 -158 0.99999 500000 0|
1|~Hawaii zone 4|4135|15104|86|21.8333333333333 -159.5 0.99999 500000 0|
1|~Hawaii zone 5|4135|15105|86|21.6666666666667 -160.166666666667 1 500000 0|
1|~Utah Central (ftUS)|4269|15298|83|38.3333333333333 -111.5 40.65 39.0166666666667 1640416.6667 6561666.6667|
1|~Utah South (ftUS)|4269|15299|83|36.6666666666667 -111.5 38.35 37.2166666666667 1640416.6667 9842500|
1|~Utah North (ftUS)|4152|15297|83|40.3333333333333 -111.5 41.7833333333333 40.7166666666667 1640416.6667 3280833.3333|
1|~Utah Central (ftUS)|4152|15298|83|38.3333333333333 -111.5 40.65 39.0166666666667 1640416.6667 6561666.6667|
1|~Utah South (ftUS)|4152|15299|83|36.6666666666667 -111.5 38.35 37.2166666666667 1640416.6667 9842500|
1|~North Pole LAEA Bering Sea|4326|17295|106|90 180 0 0|
1|~North Pole LAEA Alaska|4326|17296|106|90 -150 0 0|
1|~North Pole LAEA Canada|4326|17297|106|90 -100 0 0|
1|~North Pole LAEA Atlantic|4326|17298|106|90 -40 0 0|
1|~North Pole LAEA Europe|4326|17299|106|90 10 0 0|
1|~North Pole LAEA Russia|4326|17300|106|90 90 0 0|
1|~Australian Albers|4283|17365|94|0 132 -18 -36 0 0|
1|~Yukon Albers|4269|19858|94|59 -132.5 61.6666666666667 68 500000 500000|
1|~Yukon Albers|4617|19858|94|59 -132.5 61.6666666666667 68 500000 500000|
1|~NWT Lambert|4269|19857|80|0 -112 62 70 0 0|
1|~NWT Lambert|4617|19857|80|0 -112 62 70 0 0|
1|~Maryland (ftUS)|4759|15330|83|37.6666666666667 -77 39.45 38.3 1312333.333 0|
1|~Massachusetts Island|4759|12032|80|41 -70.5 41.4833333333333 41.2833333333333 500000 0|
1|~Massachusetts Island (ftUS)|4759|15332|83|41 -70.5 41.4833333333333 41.2833333333333 1640416.667 0|
1|~Massachusetts Mainland|4759|12031|80|41 -71.5 42.6833333333333 41.7166666666667 200000 750000|
1|~Massachusetts Mainland (ftUS)|4759|15331|83|41 -71.5 42.6833333333333 41.7166666666667 656166.667 2460625|
1|~Michigan Central|4759|12142|80|43.3166666666667 -84.3666666666667 45.7 44.1833333333333 6000000 0|
1|~Michigan Central (ft)|4759|15334|87|43.3166666666667 -84.3666666666667 45.7 44.1833333333333 19685039.37 0|
1|~Michigan North|4759|12141|80|44.7833333333333 -87 47.0833333333333 45.4833333333333 8000000 0|
1|~Michigan North (ft)|4759|15333|87|44.7833333333333 -87 47.0833333333333 45.4833333333333 26246719.16 0|
1|~Michigan Oblique Mercator|4759|12150|100|45.3091666666667 -86 337.25556 337.25556 0.9996 2546731.496 -4354009.816|
1|~Michigan South|4759|12143|80|41.5 -84.3666666666667 43.6666666666667 42.1 4000000 0|
1|~Michigan South (ft)|4759|15335|87|41.5 -84.3666666666667 43.6666666666667 42.1 13123359.58 0|
1|~Minnesota Central|4759|12232|80|45 -94.25 47.05 45.6166666666667 800000 100000|
1|~Minnesota North|4759|12231|80|46.5 -93.1 48.6333333333333 47.0333333333333 800000 100000|
1|~Minnesota South|4759|12233|80|43 -94 45.2166666666667 43.7833333333333 800000 100000|
1|~Mississippi East|4759|12331|69|29.5 -88.8333333333333 0.99995 300000 0|
1|~Mississippi East (ftUS)|4759|15336|86|29.5 -88.8333333333333 0.99995 984250 0|
1|~Mississippi West|4759|12332|69|29.5 -90.3333333333333 0.99995 700000 0|
1|~Mississippi West (ftUS)|4759|15337|86|29.5 -90.3333333333333 0.99995 2296583.333 0|
1|~Missouri Central|4759|12432|69|35.8333333333333 -92.5 0.999933333 500000 0|
1|~Missouri East|4759|12431|69|35.8333333333333 -90.5 0.999933333 250000 0|
1|~Missouri West|4759|12433|69|36.1666666666667 -94.5 0.999941177 850000 0|
1|~Montana|4759|12530|80|44.25 -109.5 49 45 600000 0|
1|~Montana (ft)|4759|15338|87|44.25 -109.5 49 45 1968503.937 0|
1|~Nebraska|4759|12630|80|39.8333333333333 -100 43 40 500000 0|
1|~Nevada Central|4759|12732|69|34.75 -116.666666666667 0.9999 500000 6000000|
1|~Nevada Central (ftUS)|4759|15382|86|34.75 -116.666666666667 0.9999 1640416.6667 19685000|
1|~Nevada East|4759|12731|69|34.75 -115.583333333333 0.9999 200000 8000000|
1|~Nevada East (ftUS)|4759|15381|86|34.75 -115.583333333333 0.9999 656166.6667 26246666.6667|
1|~Nevada West|4759|12733|69|34.75 -118.583333333333 0.9999 800000 4000000|
1|~Nevada West (ftUS)|4759|15383|86|34.75 -118.583333333333 0.9999 2624666.6667 13123333.3333|
1|~New Hampshire|4759|12830|69|42.5 -71.6666666666667 0.999966667 300000 0|
1|~New Hampshire (ftUS)|4759|15389|86|42.5 -71.6666666666667 0.999966667 984250 0|
1|~New Jersey|4759|12930|69|38.8333333333333 -74.5 0.9999 150000 0|
1|~New Jersey (ftUS)|4759|15384|86|38.8333333333333 -74.5 0.9999 492125 0|
1|~New Mexico Central|4759|13032|69|31 -106.25 0.9999 500000 0|
1|~New Mexico Central (ftUS)|4759|15340|86|31 -106.25 0.9999 1640416.667 0|
1|~New Mexico East|4759|13031|69|31 -104.333333333333 0.999909091 165000 0|
1|~New Mexico East (ftUS)|4759|15339|86|31 -104.333333333333 0.999909091 541337.5 0|
1|~New Mexico West|4759|13033|69|31 -107.833333333333 0.999916667 830000 0|
1|~New Mexico West (ftUS)|4759|15341|86|31 -107.833333333333 0.999916667 2723091.667 0|
1|~New York Central|4759|13132|69|40 -76.5833333333333 0.9999375 250000 0|
1|~New York Central (ftUS)|4759|15343|86|40 -76.5833333333333 0.9999375 820208.333 0|
1|~New York East|4759|13131|69|38.8333333333333 -74.5 0.9999 150000 0|
1|~New York East (ftUS)|4759|15342|86|38.8333333333333 -74.5 0.9999 492125 0|
1|~New York Long Island|4759|13134|80|40.1666666666667 -74 41.0333333333333 40.6666666666667 300000 0|
1|~New York Long Island (ftUS)|4759|15345|83|40.1666666666667 -74 41.0333333333333 40.6666666666667 984250 0|
1|~New York West|4759|13133|69|40 -78.5833333333333 0.9999375 350000 0|
1|~New York West (ftUS)|4759|15344|86|40 -78.5833333333333 0.9999375 1148291.667 0|
1|~North Carolina|4759|13230|80|33.75 -79 36.1666666666667 34.3333333333333 609601.22 0|
1|~North Carolina (ftUS)|4759|15346|83|33.75 -79 36.1666666666667 34.3333333333333 2000000 0|
1|~North Dakota North|4759|13331|80|47 -100.5 48.7333333333333 47.4333333333333 600000 0|
1|~North Dakota North (ft)|4759|15347|87|47 -100.5 48.7333333333333 47.4333333333333 1968503.937 0|
1|~North Dakota South|4759|13332|80|45.6666666666667 -100.5 47.4833333333333 46.1833333333333 600000 0|
1|~North Dakota South (ft)|4759|15348|87|45.6666666666667 -100.5 47.4833333333333 46.1833333333333 1968503.937 0|
1|~Ohio North|4759|13431|80|39.6666666666667 -82.5 41.7 40.4333333333333 600000 0|
1|~Ohio South|4759|13432|80|38 -82.5 40.0333333333333 38.7333333333333 600000 0|
1|~Oklahoma North|4759|13531|80|35 -98 36.7666666666667 35.5666666666667 600000 0|
1|~Oklahoma North (ftUS)|4759|15349|83|35 -98 36.7666666666667 35.5666666666667 1968500 0|
1|~Oklahoma South|4759|13532|80|33.3333333333333 -98 35.2333333333333 33.9333333333333 600000 0|
1|~Oklahoma South (ftUS)|4759|15350|83|33.3333333333333 -98 35.2333333333333 33.9333333333333 1968500 0|
1|~Oregon LCC (m)|4759|13633|80|41.75 -120.5 43 45.5 400000 0|
1|~Oregon GIC Lambert (ft)|4759|15374|87|41.75 -120.5 43 45.5 1312335.958 0|
1|~Oregon North|4759|13631|80|43.6666666666667 -120.5 46 44.3333333333333 2500000 0|
1|~Oregon North (ft)|4759|15351|87|43.6666666666667 -120.5 46 44.3333333333333 8202099.738 0|
1|~Oregon South|4759|13632|80|41.6666666666667 -120.5 44 42.3333333333333 1500000 0|
1|~Oregon South (ft)|4759|15352|87|41.6666666666667 -120.5 44 42.3333333333333 4921259.843 0|
1|~Pennsylvania North|4759|13731|80|40.1666666666667 -77.75 41.95 40.8833333333333 600000 0|
1|~Pennsylvania North (ftUS)|4759|15353|83|40.1666666666667 -77.75 41.95 40.8833333333333 1968500 0|
1|~Pennsylvania South|4759|13732|80|39.3333333333333 -77.75 40.9666666666667 39.9333333333333 600000 0|
1|~Pennsylvania South (ftUS)|4759|15354|83|39.3333333333333 -77.75 40.9666666666667 39.9333333333333 1968500 0|
1|~Rhode Island|4759|13830|69|41.0833333333333 -71.5 0.99999375 100000 0|
1|~Rhode Island (ftUS)|4759|15390|86|41.0833333333333 -71.5 0.99999375 328083.3333 0|
1|~South Carolina|4759|13930|80|31.8333333333333 -81 34.8333333333333 32.5 609600 0|
1|~South Carolina (ft)|4759|15355|87|31.8333333333333 -81 34.8333333333333 32.5 2000000 0|
1|~South Dakota North|4759|14031|80|43.8333333333333 -100 45.6833333333333 44.4166666666667 600000 0|
1|~South Dakota North (ftUS)|4759|15394|83|43.8333333333333 -100 45.6833333333333 44.4166666666667 1968500 0|
1|~South Dakota South|4759|14032|80|42.3333333333333 -100.333333333333 44.4 42.8333333333333 600000 0|
1|~South Dakota South (ftUS)|4759|15395|83|42.3333333333333 -100.333333333333 44.4 42.8333333333333 1968500 0|
1|~Tennessee|4759|14130|80|34.3333333333333 -86 36.4166666666667 35.25 600000 0|
1|~Tennessee (ftUS)|4759|15356|83|34.3333333333333 -86 36.4166666666667 35.25 1968500 0|
1|~Texas Central|4759|14233|80|29.6666666666667 -100.333333333333 31.8833333333333 30.1166666666667 700000 3000000|
1|~Texas Central (ftUS)|4759|15359|83|29.6666666666667 -100.333333333333 31.8833333333333 30.1166666666667 2296583.333 9842500|
1|~Texas Centric Albers Equal Area|4759|14254|94|18 -100 27.5 35 1500000 6000000|
1|~Texas Centric Lambert Conformal|4759|14253|80|18 -100 27.5 35 1500000 5000000|
1|~Texas North|4759|14231|80|34 -101.5 36.1833333333333 34.65 200000 1000000|
1|~Texas North (ftUS)|4759|15357|83|34 -101.5 36.1833333333333 34.65 656166.667 3280833.333|
1|~Texas North Central|4759|14232|80|31.6666666666667 -98.5 33.9666666666667 32.1333333333333 600000 2000000|
1|~Texas North Central (ftUS)|4759|15358|83|31.6666666666667 -98.5 33.9666666666667 32.1333333333333 1968500 6561666.667|
1|~Texas South|4759|14235|80|25.6666666666667 -98.5 27.8333333333333 26.1666666666667 300000 5000000|
1|~Texas South (ftUS)|4759|15361|83|25.6666666666667 -98.5 27.8333333333333 26.1666666666667 984250 16404166.667|
1|~Texas South Central|4759|14234|80|27.8333333333333 -99 30.2833333333333 28.3833333333333 600000 4000000|
1|~Texas South Central (ftUS)|4759|15360|83|27.8333333333333 -99 30.2833333333333 28.3833333333333 1968500 13123333.333|
1|~Utah Central|4759|14332|80|38.3333333333333 -111.5 40.65 39.0166666666667 500000 2000000|
1|~Utah Central (ft)|4759|15363|87|38.3333333333333 -111.5 40.65 39.0166666666667 1640419.948 6561679.79|
1|~Utah Central (ftUS)|4759|15298|83|38.3333333333333 -111.5 40.65 39.0166666666667 1640416.6667 6561666.6667|
1|~Utah North|4759|14331|80|40.3333333333333 -111.5 41.7833333333333 40.7166666666667 500000 1000000|
1|~Utah North (ft)|4759|15362|87|40.3333333333333 -111.5 41.7833333333333 40.7166666666667 1640419.948 3280839.895|
1|~Utah North (ftUS)|4759|15297|83|40.3333333333333 -111.5 41.7833333333333 40.7166666666667 1640416.6667 3280833.3333|
1|~Utah South|4759|14333|80|36.6666666666667 -111.5 38.35 37.2166666666667 500000 3000000|
1|~Utah South (ft)|4759|15364|87|36.6666666666667 -111.5 38.35 37.2166666666667 1640419.948 9842519.685|
1|~Utah South (ftUS)|4759|15299|83|36.6666666666667 -111.5 38.35 37.2166666666667 1640416.6667 9842500|
1|~Vermont|4759|14430|69|42.5 -72.5 0.999964286 500000 0|
1|~Virginia North|4759|14531|80|37.6666666666667 -78.5 39.2 38.0333333333333 3500000 2000000|
1|~Virginia North (ftUS)|4759|15365|83|37.6666666666667 -78.5 39.2 38.0333333333333 11482916.667 6561666.667|
1|~Virginia South|4759|14532|80|36.3333333333333 -78.5 37.9666666666667 36.7666666666667 3500000 1000000|
1|~Virginia South (ftUS)|4759|15366|83|36.3333333333333 -78.5 37.9666666666667 36.7666666666667 11482916.667 3280833.333|
1|~Washington North|4759|14631|80|47 -120.833333333333 48.7333333333333 47.5 500000 0|
1|~Washington North (ftUS)|4759|15367|83|47 -120.833333333333 48.7333333333333 47.5 1640416.667 0|
1|~Washington South|4759|14632|80|45.3333333333333 -120.5 47.3333333333333 45.8333333333333 500000 0|
1|~Washington South (ftUS)|4759|15368|83|45.3333333333333 -120.5 47.3333333333333 45.8333333333333 1640416.667 0|
1|~West Virginia North|4759|14731|80|38.5 -79.5 40.25 39 600000 0|
1|~West Virginia South|4759|14732|80|37 -81 38.8833333333333 37.4833333333333 600000 0|
1|~Wisconsin Central|4759|14832|80|43.8333333333333 -90 45.5 44.25 600000 0|
1|~Wisconsin Central (ftUS)|4759|15370|83|43.8333333333333 -90 45.5 44.25 1968500 0|
1|~Wisconsin North|4759|14831|80|45.1666666666667 -90 46.7666666666667 45.5666666666667 600000 0|
1|~Wisconsin North (ftUS)|4759|15369|83|45.1666666666667 -90 46.7666666666667 45.5666666666667 1968500 0|
1|~Wisconsin South|4759|14833|80|42 -90 44.0666666666667 42.7333333333333 600000 0|
1|~Wisconsin South (ftUS)|4759|15371|83|42 -90 44.0666666666667 42.7333333333333 1968500 0|
1|~Wisconsin Transverse Mercator|4759|14841|69|0 -90 0.9996 520000 -4480000|
1|~Wyoming East|4759|14931|69|40.5 -105.166666666667 0.9999375 200000 0|
1|~Wyoming East Central|4759|14932|69|40.5 -107.333333333333 0.9999375 400000 100000|
1|~Wyoming West Central|4759|14933|69|40.5 -108.75 0.9999375 600000 0|
1|~Wyoming West|4759|14934|69|40.5 -110.083333333333 0.9999375 800000 100000|
1|~UTM zone 59N|4759|16059|69|0 171 0.9996 500000 0|
1|~UTM zone 60N|4759|16060|69|0 177 0.9996 500000 0|
1|~UTM zone 1N|4759|16001|69|0 -177 0.9996 500000 0|
1|~UTM zone 2N|4759|16002|69|0 -171 0.9996 500000 0|
1|~UTM zone 3N|4759|16003|69|0 -165 0.9996 500000 0|
1|~UTM zone 4N|4759|16004|69|0 -159 0.9996 500000 0|
1|~UTM zone 5N|4759|16005|69|0 -153 0.9996 500000 0|
1|~UTM zone 6N|4759|16006|69|0 -147 0.9996 500000 0|
1|~UTM zone 7N|4759|16007|69|0 -141 0.9996 500000 0|
1|~UTM zone 8N|4759|16008|69|0 -135 0.9996 500000 0|
1|~UTM zone 9N|4759|16009|69|0 -129 0.9996 500000 0|
1|~UTM zone 10N|4759|16010|69|0 -123 0.9996 500000 0|
1|~UTM zone 11N|4759|16011|69|0 -117 0.9996 500000 0|
1|~UTM zone 12N|4759|16012|69|0 -111 0.9996 500000 0|
1|~UTM zone 13N|4759|16013|69|0 -105 0.9996 500000 0|
1|~UTM zone 14N|4759|16014|69|0 -99 0.9996 500000 0|
1|~UTM zone 15N|4759|16015|69|0 -93 0.9996 500000 0|
1|~UTM zone 16N|4759|16016|69|0 -87 0.9996 500000 0|
1|~UTM zone 17N|4759|16017|69|0 -81 0.9996 500000 0|
1|~UTM zone 18N|4759|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 19N|4759|16019|69|0 -69 0.9996 500000 0|
1|~TM Reunion|4626|19856|69|-21.1166666666667 55.5333333333333 1 160000 50000|
1|~Ohio North (ftUS)|4759|13433|83|39.6666666666667 -82.5 41.7 40.4333333333333 1968500 0|
1|~Ohio South (ftUS)|4759|13434|83|38 -82.5 40.0333333333333 38.7333333333333 1968500 0|
1|~Wyoming East (ftUS)|4759|14935|86|40.5 -105.166666666667 0.9999375 656166.6667 0|
1|~Wyoming East Central (ftUS)|4759|14936|86|40.5 -107.333333333333 0.9999375 1312333.3333 328083.3333|
1|~Wyoming West Central (ftUS)|4759|14937|86|40.5 -108.75 0.9999375 1968500 0|
1|~Wyoming West (ftUS)|4759|14938|86|40.5 -110.083333333333 0.9999375 2624666.6667 328083.3333|
1|~Ohio North (ftUS)|4269|13433|83|39.6666666666667 -82.5 41.7 40.4333333333333 1968500 0|
1|~Ohio South (ftUS)|4269|13434|83|38 -82.5 40.0333333333333 38.7333333333333 1968500 0|
1|~Wyoming East (ftUS)|4269|14935|86|40.5 -105.166666666667 0.9999375 656166.6667 0|
1|~Wyoming East Central (ftUS)|4269|14936|86|40.5 -107.333333333333 0.9999375 1312333.3333 328083.3333|
1|~Wyoming West Central (ftUS)|4269|14937|86|40.5 -108.75 0.9999375 1968500 0|
1|~Wyoming West (ftUS)|4269|14938|86|40.5 -110.083333333333 0.9999375 2624666.6667 328083.3333|
1|~UTM zone 10N|4152|16010|69|0 -123 0.9996 500000 0|
1|~UTM zone 11N|4152|16011|69|0 -117 0.9996 500000 0|
1|~UTM zone 12N|4152|16012|69|0 -111 0.9996 500000 0|
1|~UTM zone 13N|4152|16013|69|0 -105 0.9996 500000 0|
1|~UTM zone 14N|4152|16014|69|0 -99 0.9996 500000 0|
1|~UTM zone 15N|4152|16015|69|0 -93 0.9996 500000 0|
1|~UTM zone 16N|4152|16016|69|0 -87 0.9996 500000 0|
1|~UTM zone 17N|4152|16017|69|0 -81 0.9996 500000 0|
1|~UTM zone 18N|4152|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 19N|4152|16019|69|0 -69 0.9996 500000 0|
1|~UTM zone 4N|4152|16004|69|0 -159 0.9996 500000 0|
1|~UTM zone 5N|4152|16005|69|0 -153 0.9996 500000 0|
1|~Mercator 41|4326|19855|90|100 1 0 0|1
1|~Ohio North (ftUS)|4152|13433|83|39.6666666666667 -82.5 41.7 40.4333333333333 1968500 0|
1|~Ohio South (ftUS)|4152|13434|83|38 -82.5 40.0333333333333 38.7333333333333 1968500 0|
1|~Wyoming East (ftUS)|4152|14935|86|40.5 -105.166666666667 0.9999375 656166.6667 0|
1|~Wyoming East Central (ftUS)|4152|14936|86|40.5 -107.333333333333 0.9999375 1312333.3333 328083.3333|
1|~Wyoming West Central (ftUS)|4152|14937|86|40.5 -108.75 0.9999375 1968500 0|
1|~Wyoming West (ftUS)|4152|14938|86|40.5 -110.083333333333 0.9999375 2624666.6667 328083.3333|
1|~Hawaii zone 3 (ftUS)|4269|15138|86|21.1666666666667 -158 0.99999 1640416.6667 0|
1|~Hawaii zone 3 (ftUS)|4152|15138|86|21.1666666666667 -158 0.99999 1640416.6667 0|
1|~UTM zone 22N|4617|16022|69|0 -51 0.9996 500000 0|
1|~South Georgia Lambert|4326|19854|80|-55 -37 -54 -54.75 0 0|
1|~Portugal TM06|4258|19853|69|39.6682583333333 -8.13310833333333 1 0 0|
1|~Chatham Island Circuit 2000|4167|17959|71|-44 -176.5 1 400000 800000|
1|~Croatia TM|4761|19851|69|0 16.5 0.9999 500000 0|
1|~Croatia LCC|4761|19852|80|0 16.5 45.9166666666667 43.0833333333333 0 0|
1|~UTM zone 33N|4761|16033|69|0 15 0.9996 500000 0|
1|~UTM zone 34N|4761|16034|69|0 21 0.9996 500000 0|
1|~UTM zone 20N|4216|16020|69|0 -63 0.9996 500000 0|
1|~Bermuda 2000 National Grid|4762|19849|69|32 -64.75 1 550000 100000|
1|~Alberta 3TM ref merid 111 W|4267|17722|69|0 -111 0.9999 0 0|
1|~Alberta 3TM ref merid 114 W|4267|17723|69|0 -114 0.9999 0 0|
1|~Alberta 3TM ref merid 117 W|4267|17724|69|0 -117 0.9999 0 0|
1|~Alberta 3TM ref merid 120 W|4267|17725|69|0 -120 0.9999 0 0|1
1|~Alberta 3TM ref merid 111 W|4269|17722|69|0 -111 0.9999 0 0|
1|~Alberta 3TM ref merid 114 W|4269|17723|69|0 -114 0.9999 0 0|
1|~Alberta 3TM ref merid 117 W|4269|17724|69|0 -117 0.9999 0 0|
1|~Alberta 3TM ref merid 120 W|4269|17725|69|0 -120 0.9999 0 0|1
1|~Alberta 3TM ref merid 111 W|4617|17722|69|0 -111 0.9999 0 0|
1|~Alberta 3TM ref merid 114 W|4617|17723|69|0 -114 0.9999 0 0|
1|~Alberta 3TM ref merid 117 W|4617|17724|69|0 -117 0.9999 0 0|
1|~Alberta 3TM ref merid 120 W|4617|17725|69|0 -120 0.9999 0 0|1
1|~Pitcairn TM 2006|4763|19848|69|-25.0685526111111 -130.112967111111 1 14200 15500|
1|~UTM zone 9S|4729|16109|69|0 -129 0.9996 500000 10000000|
1|Popular Visualisation CRS / Mercator|4055|19847|110|0 1 0 0|1
1|World Equidistant Cylindrical (Sphere)|4047|19968|111|0 0 0 0|1
1|~Slovene National Grid|4312|19845|69|0 15 0.9999 500000 -5000000|1
1|~Auckland Islands TM 2000|4167|17960|71|0 166 1 3500000 10000000|
1|~Campbell Island TM 2000|4167|17961|71|0 169 1 3500000 10000000|
1|~Antipodes Islands TM 2000|4167|17962|71|0 179 1 3500000 10000000|
1|~Raoul Island TM 2000|4167|17963|71|0 -178 1 3500000 10000000|
2|~Chatham Islands TM 2000|4167|17965|71|0 -176.5 1 3500000 10000000|
1|~Slovene National Grid|4765|19845|69|0 15 0.9999 500000 -5000000|
1|~Cuba Norte|4267|18063|96|22.35 -81 23 21.7 500000 280296.016|
1|~Cuba Sur|4267|18064|96|20.7166666666667 -76.8333333333333 21.3 20.1333333333333 500000 229126.939|
1|~MTQ Lambert|4267|19844|80|44 -70 50 46 800000 0|
1|~MTQ Lambert|4269|19844|80|44 -70 50 46 800000 0|
1|~MTQ Lambert|4617|19844|80|44 -70 50 46 800000 0|
1|~Alberta 3TM ref merid 120 W|4267|17726|69|0 -120 0.9999 0 0|
1|~Alberta 3TM ref merid 120 W|4269|17726|69|0 -120 0.9999 0 0|
1|~Alberta 3TM ref merid 120 W|4617|17726|69|0 -120 0.9999 0 0|
10|~Belgian Lambert 2008|4258|3811|80|50.797815 4.35921583333333 49.8333333333333 51.1666666666667 649328 665262|
2|~Mississippi TM|4269|3813|69|32.5 -89.75 0.9998335 500000 1300000|
1|~Mississippi TM|4152|3813|69|32.5 -89.75 0.9998335 500000 1300000|
1|~Mississippi TM|4759|3813|69|32.5 -89.75 0.9998335 500000 1300000|
9|~TM2 zone 119|3824|3818|69|0 119 0.9999 250000 0|
1|~TM2 zone 121|3824|3820|69|0 121 0.9999 250000 0|
1|~TM2 zone 119|3821|3818|69|0 119 0.9999 250000 0|
1|~TM2 zone 121|3821|3820|69|0 121 0.9999 250000 0|
1|~UTM zone 51N|4236|16051|69|0 123 0.9996 500000 0|
3|~PDC Mercator|4326|3831|90|150 1 0 0|
1|~Gauss-Kruger zone 2|4179|16202|71|0 9 1 2500000 0|
1|~Gauss-Kruger zone 2|4178|16202|71|0 9 1 2500000 0|
1|~Gauss-Kruger zone 3|4178|16203|71|0 15 1 3500000 0|
1|~Gauss-Kruger zone 4|4178|16204|71|0 21 1 4500000 0|
1|~3-degree Gauss-Kruger zone 3|4179|16263|71|0 9 1 3500000 0|
1|~3-degree Gauss-Kruger zone 4|4179|16264|71|0 12 1 4500000 0|
1|~3-degree Gauss-Kruger zone 9|4179|16269|71|0 27 1 9500000 0|
1|~3-degree Gauss-Kruger zone 10|4179|16270|71|0 30 1 10500000 0|
1|~3-degree Gauss-Kruger zone 6|4178|16266|71|0 18 1 6500000 0|
1|~3-degree Gauss-Kruger zone 7|4178|16266|71|0 18 1 6500000 0|1
1|~3-degree Gauss-Kruger zone 8|4178|16266|71|0 18 1 6500000 0|1
1|~Stereo70|4179|19926|70|46 25 0.99975 500000 500000|
1|~RT90 7.5 gon V emulation|4619|17339|71|0 11.30625 1.000006 1500025.141 -667.282|
1|~RT90 5 gon V emulation|4619|17340|71|0 13.5562666666667 1.0000058 1500044.695 -667.13|
1|~RT90 2.5 gon V emulation|4619|17341|71|0 15.8062845294444 1.00000561024 1500064.274 -667.711|
1|~RT90 0 gon emulation|4619|17342|71|0 18.0563 1.0000054 1500083.521 -668.844|
1|~RT90 2.5 gon O emulation|4619|17343|71|0 20.3063166666667 1.0000052 1500102.765 -670.706|
1|~RT90 5 gon O emulation|4619|17344|71|0 22.5563333333333 1.0000049 1500121.846 -672.557|
1|~NZCS2000|4167|17964|96|-41 173 -37.5 -44.5 3000000 7000000|
1|~DGLC2000|4764|17966|96|-90 157 -76.6666666666667 -79.3333333333333 500000 0|
2|County ST74|4619|3853|71|0 18.05787 0.99999506 100182.7406 -6500620.1207|
3|~Pseudo-Mercator|4326|3856|110|0 1 0 0|
16|~GK19FIN|4258|3860|71|0 19 1 19500000 0|
1|~GK20FIN|4258|3861|71|0 20 1 20500000 0|
1|~GK21FIN|4258|3862|71|0 21 1 21500000 0|
1|~GK22FIN|4258|3863|71|0 22 1 22500000 0|
1|~GK23FIN|4258|3864|71|0 23 1 23500000 0|
1|~GK24FIN|4258|3865|71|0 24 1 24500000 0|
1|~GK25FIN|4258|3866|71|0 25 1 25500000 0|
1|~GK26FIN|4258|3867|71|0 26 1 26500000 0|
1|~GK27FIN|4258|3868|71|0 27 1 27500000 0|
1|~GK28FIN|4258|3869|71|0 28 1 28500000 0|
1|~GK29FIN|4258|3870|71|0 29 1 29500000 0|
1|~GK30FIN|4258|3871|71|0 30 1 30500000 0|
1|~GK31FIN|4258|3872|71|0 31 1 31500000 0|
5|~UTM zone 37N|3889|16037|69|0 39 0.9996 500000 0|
1|~UTM zone 38N|3889|16038|69|0 45 0.9996 500000 0|
1|~UTM zone 39N|3889|16039|69|0 51 0.9996 500000 0|
1|~Iraq National Grid|4230|19907|69|29.0262683333333 46.5 0.9994 800000 0|
14|~Balkans zone 5|3906|18275|71|0 15 0.9999 5500000 0|1
1|~Balkans zone 6|3906|18276|71|0 18 0.9999 6500000 0|1
1|~Balkans zone 7|3906|18277|71|0 21 0.9999 7500000 0|1
1|~Balkans zone 8|3906|18278|71|0 24 0.9999 8500000 0|1
1|~Slovenia Grid|3906|19967|71|0 15 0.9999 500000 0|1
1|~Slovene National Grid|3906|19845|69|0 15 0.9999 500000 -5000000|
8|~UTM zone 20N|4139|16020|69|0 -63 0.9996 500000 0|
22|~CC42|4171|18101|80|42 3 41.25 42.75 1700000 1200000|
1|~CC43|4171|18102|80|43 3 42.25 43.75 1700000 2200000|
1|~CC44|4171|18103|80|44 3 43.25 44.75 1700000 3200000|
1|~CC45|4171|18104|80|45 3 44.25 45.75 1700000 4200000|
1|~CC46|4171|18105|80|46 3 45.25 46.75 1700000 5200000|
1|~CC47|4171|18106|80|47 3 46.25 47.75 1700000 6200000|
1|~CC48|4171|18107|80|48 3 47.25 48.75 1700000 7200000|
1|~CC49|4171|18108|80|49 3 48.25 49.75 1700000 8200000|
1|~CC50|4171|18109|80|50 3 49.25 50.75 1700000 9200000|
18|~Virginia Lambert|4269|3967|80|36 -79.5 37 39.5 0 0|
1|~Virginia Lambert|4152|3967|80|36 -79.5 37 39.5 0 0|
1|~Virginia Lambert|4759|3967|80|36 -79.5 37 39.5 0 0|
3|~NSIDC EASE-Grid North|4326|3897|106|90 0 0 0|1
1|~NSIDC EASE-Grid South|4326|3898|107|-90 0 0 0|1
1|~NSIDC EASE-Grid Global|4326|19869|108|30 0 0 0|1
1|~NSIDC Sea Ice Polar Stereographic South|4326|19866|95|-70 0 0 0|
2|~Canada Atlas Lambert|4269|3977|80|49 -95 49 77 0 0|
1|~Canada Atlas Lambert|4617|3977|80|49 -95 49 77 0 0|
6|~Katanga Lambert|4695|3980|80|9 26 -6.5 -11.5 500000 500000|1
1|~Katanga Gauss zone A|4695|3981|69|-9 30 1 200000 500000|
1|~Katanga Gauss zone B|4695|3982|69|-9 28 1 200000 500000|
1|~Katanga Gauss zone C|4695|3983|69|-9 26 1 200000 500000|
1|~Katanga Gauss zone D|4695|3984|69|-9 24 1 200000 500000|
2|Puerto Rico State Plane CS of 1927|4139|15201|83|17.8333333333333 -66.4333333333333 18.4333333333333 18.0333333333333 500000 0|
1|~St. Croix|4139|15202|83|17.8333333333333 -66.4333333333333 18.4333333333333 18.0333333333333 500000 100000|
2|~Mercator 41|4326|19843|112|-41 100 0 0|
1|~Arctic Polar Stereographic|4326|19842|109|71 0 0 0|
1|~IBCAO Polar Stereographic|4326|19840|109|75 0 0 0|
1|~Dubai Local TM|4326|19839|69|0 55.3333333333333 1 500000 0|
29|~Moldova TM|4023|3999|71|0 28.4 0.99994 200000 -5000000|
11|~TMzn35N|4326|16035|71|0 27 0.9996 500000 0|
1|~TMzn36N|4326|16036|71|0 33 0.9996 500000 0|
10|~Congo TM zone 12|4046|17412|69|0 12 0.9999 500000 10000000|
1|~Congo TM zone 14|4046|17414|69|0 14 0.9999 500000 10000000|
1|~Congo TM zone 16|4046|17416|69|0 16 0.9999 500000 10000000|
1|~Congo TM zone 18|4046|17418|69|0 18 0.9999 500000 10000000|
5|~Congo TM zone 20|4046|17420|69|0 20 0.9999 500000 10000000|
1|~Congo TM zone 22|4046|17422|69|0 22 0.9999 500000 10000000|
1|~Congo TM zone 24|4046|17424|69|0 24 0.9999 500000 10000000|
1|~Congo TM zone 26|4046|17426|69|0 26 0.9999 500000 10000000|
1|~Congo TM zone 28|4046|17428|69|0 28 0.9999 500000 10000000|
1|~UTM zone 33S|4046|16133|69|0 15 0.9996 500000 10000000|
1|~UTM zone 34S|4046|16134|69|0 21 0.9996 500000 10000000|
1|~UTM zone 35S|4046|16135|69|0 27 0.9996 500000 10000000|
8|~UTM zone 23S|4224|16123|69|0 -45 0.9996 500000 10000000|
11|~UTM zone 27N|4081|16027|69|0 -21 0.9996 500000 0|
1|~UTM zone 28N|4081|16028|69|0 -15 0.9996 500000 0|
4|~World Equidistant Cylindrical|4326|4085|113|0 0 0 0|
1|World Equidistant Cylindrical (Sphere)|4047|4086|113|0 0 0 0|1
5|~DKTM1|4258|4089|69|0 9 0.99998 200000 -5000000|
1|~DKTM2|4258|4090|69|0 10 0.99998 400000 -5000000|
1|~DKTM3|4258|4091|69|0 11.75 0.99998 600000 -5000000|
1|~DKTM4|4258|4092|69|0 15 1 800000 -5000000|
121|~BLM 59N (ftUS)|4269|4186|86|0 171 0.9996 1640416.67 0|
173|~Johor Grid|4245|4114|78|2.04258333333333 103.562758333333 0 0|
1|~Sembilan and Melaka Grid|4245|4115|78|2.71228333333333 101.941166666667 -242.005 -948.547|
1|~Pahang Grid|4245|4116|78|3.71097222222222 102.436177777778 0 0|
1|~Selangor Grid|4245|4117|78|3.68034444444444 101.508244444444 -21759.438 55960.906|
1|~Terengganu Grid|4245|4177|78|4.94614166666667 102.895208333333 0 0|
1|~Pinang Grid|4245|4305|78|5.421325 100.345869444444 0 0|
1|~Kedah and Perlis Grid|4245|4320|78|5.96514722222222 100.637594444444 0 0|
1|~Perak Revised Grid|4245|4321|78|4.85938055555556 100.816766666667 0 133453.669|
1|~Kelantan Grid|4245|4323|78|5.89392222222222 102.177291666667 0 0|
1|~BLM 59N (ftUS)|4267|4186|86|0 171 0.9996 1640416.67 0|
1|~BLM 60N (ftUS)|4267|4187|86|0 177 0.9996 1640416.67 0|
1|~BLM 1N (ftUS)|4267|4101|86|0 -177 0.9996 1640416.67 0|
1|~BLM 2N (ftUS)|4267|4102|86|0 -171 0.9996 1640416.67 0|
1|~BLM 3N (ftUS)|4267|4103|86|0 -165 0.9996 1640416.67 0|
1|~BLM 4N (ftUS)|4267|4104|86|0 -159 0.9996 1640416.67 0|
1|~BLM 5N (ftUS)|4267|4105|86|0 -153 0.9996 1640416.67 0|
1|~BLM 6N (ftUS)|4267|4106|86|0 -147 0.9996 1640416.67 0|
1|~BLM 7N (ftUS)|4267|4107|86|0 -141 0.9996 1640416.67 0|
1|~BLM 8N (ftUS)|4267|4108|86|0 -135 0.9996 1640416.67 0|
1|~BLM 9N (ftUS)|4267|4109|86|0 -129 0.9996 1640416.67 0|
1|~BLM 10N (ftUS)|4267|4110|86|0 -123 0.9996 1640416.67 0|
1|~BLM 11N (ftUS)|4267|4111|86|0 -117 0.9996 1640416.67 0|
1|~BLM 12N (ftUS)|4267|4112|86|0 -111 0.9996 1640416.67 0|
1|~BLM 13N (ftUS)|4267|4113|86|0 -105 0.9996 1640416.67 0|
1|~Guam Map Grid|4152|4325|69|13.5 144.75 1 100000 200000|
1|~Katanga Lambert|4695|4416|80|-9 26 -6.5 -11.5 500000 500000|
2|~3-degree Gauss-Kruger zone 7|4178|16267|71|0 21 1 7500000 0|
1|~BLM 18N (ftUS)|4267|4118|86|0 -75 0.9996 1640416.67 0|
1|~BLM 19N (ftUS)|4267|4119|86|0 -69 0.9996 1640416.67 0|
1|~BLM 60N (ftUS)|4269|4187|86|0 177 0.9996 1640416.67 0|
1|~BLM 1N (ftUS)|4269|4101|86|0 -177 0.9996 1640416.67 0|
1|~BLM 2N (ftUS)|4269|4102|86|0 -171 0.9996 1640416.67 0|
1|~BLM 3N (ftUS)|4269|4103|86|0 -165 0.9996 1640416.67 0|
1|~BLM 4N (ftUS)|4269|4104|86|0 -159 0.9996 1640416.67 0|
1|~BLM 5N (ftUS)|4269|4105|86|0 -153 0.9996 1640416.67 0|
1|~BLM 6N (ftUS)|4269|4106|86|0 -147 0.9996 1640416.67 0|
1|~BLM 7N (ftUS)|4269|4107|86|0 -141 0.9996 1640416.67 0|
1|~BLM 8N (ftUS)|4269|4108|86|0 -135 0.9996 1640416.67 0|
1|~BLM 9N (ftUS)|4269|4109|86|0 -129 0.9996 1640416.67 0|
1|~BLM 10N (ftUS)|4269|4110|86|0 -123 0.9996 1640416.67 0|
1|~BLM 11N (ftUS)|4269|4111|86|0 -117 0.9996 1640416.67 0|
1|~BLM 12N (ftUS)|4269|4112|86|0 -111 0.9996 1640416.67 0|
1|~BLM 13N (ftUS)|4269|4113|86|0 -105 0.9996 1640416.67 0|
1|~3-degree Gauss-Kruger zone 8|4178|16268|71|0 24 1 8500000 0|
3|~Puerto Rico and Virgin Is.|4759|15230|80|17.8333333333333 -66.4333333333333 18.4333333333333 18.0333333333333 200000 200000|
1|~BLM 18N (ftUS)|4269|4118|86|0 -75 0.9996 1640416.67 0|
1|~BLM 19N (ftUS)|4269|4119|86|0 -69 0.9996 1640416.67 0|
16|~Pennsylvania South|4267|4436|83|39.3333333333333 -77.75 40.9666666666667 39.9333333333333 2000000 0|
1|~New York Long Island|4267|4454|83|40.5 -74 41.0333333333333 40.6666666666667 2000000 100000|
1|~South Dakota North (ftUS)|4269|15394|83|43.8333333333333 -100 45.6833333333333 44.4166666666667 1968500 0|
5|~Australian Centre for Remote Sensing Lambert|4326|4460|80|-27 132 -18 -36 0 0|
5|~UTM zone 21N|4463|16021|69|0 -57 0.9996 500000 0|
4|~UTM zone 38S|4470|16138|69|0 45 0.9996 500000 10000000|
3|Cadastre 1997 / UTM zone 38S|4632|16138|69|0 45 0.9996 500000 10000000|1
10|~UTM zone 11N|4483|16011|69|0 -117 0.9996 500000 0|
1|~UTM zone 12N|4483|16012|69|0 -111 0.9996 500000 0|
1|~UTM zone 13N|4483|16013|69|0 -105 0.9996 500000 0|
1|~UTM zone 14N|4483|16014|69|0 -99 0.9996 500000 0|
1|~UTM zone 15N|4483|16015|69|0 -93 0.9996 500000 0|
1|~UTM zone 16N|4483|16016|69|0 -87 0.9996 500000 0|
2|CGCS2000 / Gauss-Kruger zone 13|4490|16213|71|0 75 1 13500000 0|
1|CGCS2000 / Gauss-Kruger zone 14|4490|16214|71|0 81 1 14500000 0|
1|CGCS2000 / Gauss-Kruger zone 15|4490|16215|71|0 87 1 15500000 0|
1|CGCS2000 / Gauss-Kruger zone 16|4490|16216|71|0 93 1 16500000 0|
1|CGCS2000 / Gauss-Kruger zone 17|4490|16217|71|0 99 1 17500000 0|
1|CGCS2000 / Gauss-Kruger zone 18|4490|16218|71|0 105 1 18500000 0|
1|CGCS2000 / Gauss-Kruger zone 19|4490|16219|71|0 111 1 19500000 0|
1|CGCS2000 / Gauss-Kruger zone 20|4490|16220|71|0 117 1 20500000 0|
1|CGCS2000 / Gauss-Kruger zone 21|4490|16221|71|0 123 1 21500000 0|
1|CGCS2000 / Gauss-Kruger zone 22|4490|16222|71|0 129 1 22500000 0|
1|CGCS2000 / Gauss-Kruger zone 23|4490|16223|71|0 135 1 23500000 0|
1|CGCS2000 / Gauss-Kruger CM 75E|4490|16313|71|0 75 1 500000 0|
1|CGCS2000 / Gauss-Kruger CM 81E|4490|16314|71|0 81 1 500000 0|
1|CGCS2000 / Gauss-Kruger CM 87E|4490|16315|71|0 87 1 500000 0|
1|CGCS2000 / Gauss-Kruger CM 93E|4490|16316|71|0 93 1 500000 0|
1|CGCS2000 / Gauss-Kruger CM 99E|4490|16317|71|0 99 1 500000 0|
1|CGCS2000 / Gauss-Kruger CM 105E|4490|16318|71|0 105 1 500000 0|
1|CGCS2000 / Gauss-Kruger CM 111E|4490|16319|71|0 111 1 500000 0|
1|CGCS2000 / Gauss-Kruger CM 117E|4490|16320|71|0 117 1 500000 0|
1|CGCS2000 / Gauss-Kruger CM 123E|4490|16321|71|0 123 1 500000 0|
1|CGCS2000 / Gauss-Kruger CM 129E|4490|16322|71|0 129 1 500000 0|
1|CGCS2000 / Gauss-Kruger CM 135E|4490|16323|71|0 135 1 500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger zone 25|4490|16285|71|0 75 1 25500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger zone 26|4490|16286|71|0 78 1 26500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger zone 27|4490|16287|71|0 81 1 27500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger zone 28|4490|16288|71|0 84 1 28500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger zone 29|4490|16289|71|0 87 1 29500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger zone 30|4490|16290|71|0 90 1 30500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger zone 31|4490|16291|71|0 93 1 31500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger zone 32|4490|16292|71|0 96 1 32500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger zone 33|4490|16293|71|0 99 1 33500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger zone 34|4490|16294|71|0 102 1 34500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger zone 35|4490|16295|71|0 105 1 35500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger zone 36|4490|16296|71|0 108 1 36500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger zone 37|4490|16297|71|0 111 1 37500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger zone 38|4490|16298|71|0 114 1 38500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger zone 39|4490|16299|71|0 117 1 39500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger zone 40|4490|16070|71|0 120 1 40500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger zone 41|4490|16071|71|0 123 1 41500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger zone 42|4490|16072|71|0 126 1 42500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger zone 43|4490|16073|71|0 129 1 43500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger zone 44|4490|16074|71|0 132 1 44500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger zone 45|4490|16075|71|0 135 1 45500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger CM 75E|4490|16313|71|0 75 1 500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger CM 78E|4490|16386|71|0 78 1 500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger CM 81E|4490|16314|71|0 81 1 500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger CM 84E|4490|16388|71|0 84 1 500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger CM 87E|4490|16315|71|0 87 1 500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger CM 90E|4490|16390|71|0 90 1 500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger CM 93E|4490|16316|71|0 93 1 500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger CM 96E|4490|16392|71|0 96 1 500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger CM 99E|4490|16317|71|0 99 1 500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger CM 102E|4490|16394|71|0 102 1 500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger CM 105E|4490|16318|71|0 105 1 500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger CM 108E|4490|16396|71|0 108 1 500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger CM 111E|4490|16319|71|0 111 1 500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger CM 114E|4490|16398|71|0 114 1 500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger CM 117E|4490|16320|71|0 117 1 500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger CM 120E|4490|16170|71|0 120 1 500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger CM 123E|4490|16321|71|0 123 1 500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger CM 126E|4490|16172|71|0 126 1 500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger CM 129E|4490|16322|71|0 129 1 500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger CM 132E|4490|16174|71|0 132 1 500000 0|
1|CGCS2000 / 3-degree Gauss-Kruger CM 135E|4490|16323|71|0 135 1 500000 0|
5|~UTM zone 20N|4558|16020|69|0 -63 0.9996 500000 0|
9|~Gauss-Kruger zone 13|4555|16213|71|0 75 1 13500000 0|
1|~Gauss-Kruger zone 14|4555|16214|71|0 81 1 14500000 0|
1|~Gauss-Kruger zone 15|4555|16215|71|0 87 1 15500000 0|
1|~Gauss-Kruger zone 16|4555|16216|71|0 93 1 16500000 0|
1|~Gauss-Kruger zone 17|4555|16217|71|0 99 1 17500000 0|
1|~Gauss-Kruger zone 18|4555|16218|71|0 105 1 18500000 0|
1|~Gauss-Kruger zone 19|4555|16219|71|0 111 1 19500000 0|
1|~Gauss-Kruger zone 20|4555|16220|71|0 117 1 20500000 0|
1|~Gauss-Kruger zone 21|4555|16221|71|0 123 1 21500000 0|
1|~Gauss-Kruger zone 22|4555|16222|71|0 129 1 22500000 0|
1|~Gauss-Kruger zone 23|4555|16223|71|0 135 1 23500000 0|
1|~Gauss-Kruger CM 75E|4555|16313|71|0 75 1 500000 0|
1|~Gauss-Kruger CM 81E|4555|16314|71|0 81 1 500000 0|
1|~Gauss-Kruger CM 87E|4555|16315|71|0 87 1 500000 0|
1|~Gauss-Kruger CM 93E|4555|16316|71|0 93 1 500000 0|
1|~Gauss-Kruger CM 99E|4555|16317|71|0 99 1 500000 0|
1|~Gauss-Kruger CM 105E|4555|16318|71|0 105 1 500000 0|
1|~Gauss-Kruger CM 111E|4555|16319|71|0 111 1 500000 0|
1|~Gauss-Kruger CM 117E|4555|16320|71|0 117 1 500000 0|
1|~Gauss-Kruger CM 123E|4555|16321|71|0 123 1 500000 0|
1|~Gauss-Kruger CM 129E|4555|16322|71|0 129 1 500000 0|
1|~Gauss-Kruger CM 135E|4555|16323|71|0 135 1 500000 0|
58|~UTM zone 32N (zE-N)|4258|4648|69|0 9 0.9996 32500000 0|
5|~3-degree Gauss-Kruger zone 25|4555|16285|71|0 75 1 25500000 0|
1|~3-degree Gauss-Kruger zone 26|4555|16286|71|0 78 1 26500000 0|
1|~3-degree Gauss-Kruger zone 27|4555|16287|71|0 81 1 27500000 0|
1|~3-degree Gauss-Kruger zone 28|4555|16288|71|0 84 1 28500000 0|
1|~3-degree Gauss-Kruger zone 29|4555|16289|71|0 87 1 29500000 0|
110|~3-degree Gauss-Kruger zone 30|4555|16290|71|0 90 1 30500000 0|
1|~3-degree Gauss-Kruger zone 31|4555|16291|71|0 93 1 31500000 0|
1|~3-degree Gauss-Kruger zone 32|4555|16292|71|0 96 1 32500000 0|
1|~3-degree Gauss-Kruger zone 33|4555|16293|71|0 99 1 33500000 0|
1|~3-degree Gauss-Kruger zone 34|4555|16294|71|0 102 1 34500000 0|
1|~3-degree Gauss-Kruger zone 35|4555|16295|71|0 105 1 35500000 0|
1|~3-degree Gauss-Kruger zone 36|4555|16296|71|0 108 1 36500000 0|
1|~3-degree Gauss-Kruger zone 37|4555|16297|71|0 111 1 37500000 0|
1|~3-degree Gauss-Kruger zone 38|4555|16298|71|0 114 1 38500000 0|
1|~3-degree Gauss-Kruger zone 39|4555|16299|71|0 117 1 39500000 0|
1|~3-degree Gauss-Kruger zone 40|4555|16070|71|0 120 1 40500000 0|
1|~3-degree Gauss-Kruger zone 41|4555|16071|71|0 123 1 41500000 0|
1|~3-degree Gauss-Kruger zone 42|4555|16072|71|0 126 1 42500000 0|
1|~3-degree Gauss-Kruger zone 43|4555|16073|71|0 129 1 43500000 0|
1|~3-degree Gauss-Kruger zone 44|4555|16074|71|0 132 1 44500000 0|
1|~3-degree Gauss-Kruger zone 45|4555|16075|71|0 135 1 45500000 0|
1|~3-degree Gauss-Kruger CM 75E|4555|16313|71|0 75 1 500000 0|
1|~3-degree Gauss-Kruger CM 78E|4555|16386|71|0 78 1 500000 0|
1|~3-degree Gauss-Kruger CM 81E|4555|16314|71|0 81 1 500000 0|
1|~3-degree Gauss-Kruger CM 84E|4555|16388|71|0 84 1 500000 0|
1|~3-degree Gauss-Kruger CM 87E|4555|16315|71|0 87 1 500000 0|
1|~3-degree Gauss-Kruger CM 90E|4555|16390|71|0 90 1 500000 0|
1|~3-degree Gauss-Kruger CM 93E|4555|16316|71|0 93 1 500000 0|
1|~3-degree Gauss-Kruger CM 96E|4555|16392|71|0 96 1 500000 0|
1|~3-degree Gauss-Kruger CM 99E|4555|16317|71|0 99 1 500000 0|
1|~3-degree Gauss-Kruger CM 102E|4555|16394|71|0 102 1 500000 0|
1|~3-degree Gauss-Kruger CM 105E|4555|16318|71|0 105 1 500000 0|
1|~3-degree Gauss-Kruger CM 108E|4555|16396|71|0 108 1 500000 0|
1|~3-degree Gauss-Kruger CM 111E|4555|16319|71|0 111 1 500000 0|
1|~3-degree Gauss-Kruger CM 114E|4555|16398|71|0 114 1 500000 0|
1|~3-degree Gauss-Kruger CM 117E|4555|16320|71|0 117 1 500000 0|
1|~3-degree Gauss-Kruger CM 120E|4555|16170|71|0 120 1 500000 0|
1|~3-degree Gauss-Kruger CM 123E|4555|16321|71|0 123 1 500000 0|
1|~3-degree Gauss-Kruger CM 126E|4555|16172|71|0 126 1 500000 0|
1|~3-degree Gauss-Kruger CM 129E|4555|16322|71|0 129 1 500000 0|
12|~3-degree Gauss-Kruger CM 132E|4555|16174|71|0 132 1 500000 0|
10|~3-degree Gauss-Kruger CM 135E|4555|16323|71|0 135 1 500000 0|
4|~Cape Verde National|4326|4825|80|15.8333333333333 -24 15 16.6666666666667 161587.83 128511.202|
13|~LCC Germany (N-E)|4258|4838|96|51 10.5 48.6666666666667 53.6666666666667 0 0|
16|~NTM zone 5|4258|4845|71|0 5.5 1 100000 1000000|1
1|~NTM zone 6|4258|4846|71|0 6.5 1 100000 1000000|1
1|~NTM zone 7|4258|4847|71|0 7.5 1 100000 1000000|1
1|~NTM zone 8|4258|4848|71|0 8.5 1 100000 1000000|1
1|~NTM zone 9|4258|4849|71|0 9.5 1 100000 1000000|1
1|~NTM zone 10|4258|4850|71|0 10.5 1 100000 1000000|1
1|~NTM zone 11|4258|4851|71|0 11.5 1 100000 1000000|1
1|~NTM zone 12|4258|4852|71|0 12.5 1 100000 1000000|1
1|~NTM zone 13|4258|4853|71|0 13.5 1 100000 1000000|1
1|~NTM zone 14|4258|4854|71|0 14.5 1 100000 1000000|1
1|~NTM zone 15|4258|4841|71|0 15.5 1 100000 1000000|1
1|~NTM zone 16|4258|4842|71|0 16.5 1 100000 1000000|1
1|~NTM zone 17|4258|4843|71|0 17.5 1 100000 1000000|1
1|~NTM zone 18|4258|4844|71|0 18.5 1 100000 1000000|1
1|~NTM zone 19|4258|4881|71|0 19.5 1 100000 1000000|1
1|~NTM zone 20|4258|5000|71|0 20.5 1 100000 1000000|1
1|~NTM zone 21|4258|5001|71|0 21.5 1 100000 1000000|1
1|~NTM zone 22|4258|5002|71|0 22.5 1 100000 1000000|1
1|~NTM zone 23|4258|5003|71|0 23.5 1 100000 1000000|1
1|~NTM zone 24|4258|5004|71|0 24.5 1 100000 1000000|1
1|~NTM zone 25|4258|5005|71|0 25.5 1 100000 1000000|1
1|~NTM zone 26|4258|5006|71|0 26.5 1 100000 1000000|1
1|~NTM zone 27|4258|5007|71|0 27.5 1 100000 1000000|1
1|~NTM zone 28|4258|5008|71|0 28.5 1 100000 1000000|1
1|~NTM zone 29|4258|5009|71|0 29.5 1 100000 1000000|1
1|~NTM zone 30|4258|5010|71|0 30.5 1 100000 1000000|1
134|~UTM zone 25N|5013|16025|69|0 -33 0.9996 500000 0|
1|~UTM zone 26N|5013|16026|69|0 -27 0.9996 500000 0|
1|~UTM zone 28N|5013|16028|69|0 -15 0.9996 500000 0|
1|~Portugal Bonne New|4666|5019|91|39.6666666666667 -8.13190611111111 0 0|
1|~Portuguese Grid New|4207|5020|69|39.6666666666667 -8.13190611111111 1 0 0|
23|~UPS North (E,N)|4326|16061|114|90 0 0.994 2000000 2000000|
1|~UPS South (E,N)|4326|16161|115|-90 0 0.994 2000000 2000000|
6|~TM35FIN(N,E)|4258|16065|71|0 27 0.9996 500000 0|
21|~Conus Albers|4267|5068|94|23 -96 29.5 45.5 0 0|
1|~Conus Albers|4269|5068|94|23 -96 29.5 45.5 0 0|
1|~Conus Albers|4152|5068|94|23 -96 29.5 45.5 0 0|
1|~Conus Albers|4759|5068|94|23 -96 29.5 45.5 0 0|
33|~NTM zone 5|4258|5135|71|58 5.5 1 100000 1000000|
1|~NTM zone 6|4258|5136|71|58 6.5 1 100000 1000000|
1|~NTM zone 7|4258|5137|71|58 7.5 1 100000 1000000|
1|~NTM zone 8|4258|5138|71|58 8.5 1 100000 1000000|
1|~NTM zone 9|4258|5139|71|58 9.5 1 100000 1000000|
1|~NTM zone 10|4258|5140|71|58 10.5 1 100000 1000000|
1|~NTM zone 11|4258|5141|71|58 11.5 1 100000 1000000|
1|~NTM zone 12|4258|5142|71|58 12.5 1 100000 1000000|
1|~NTM zone 13|4258|5143|71|58 13.5 1 100000 1000000|
1|~NTM zone 14|4258|5144|71|58 14.5 1 100000 1000000|
1|~NTM zone 15|4258|5145|71|58 15.5 1 100000 1000000|
1|~NTM zone 16|4258|5146|71|58 16.5 1 100000 1000000|
1|~NTM zone 17|4258|5147|71|58 17.5 1 100000 1000000|
1|~NTM zone 18|4258|5148|71|58 18.5 1 100000 1000000|
1|~NTM zone 19|4258|5149|71|58 19.5 1 100000 1000000|
1|~NTM zone 20|4258|5150|71|58 20.5 1 100000 1000000|
1|~NTM zone 21|4258|5151|71|58 21.5 1 100000 1000000|
1|~NTM zone 22|4258|5152|71|58 22.5 1 100000 1000000|
1|~NTM zone 23|4258|5153|71|58 23.5 1 100000 1000000|
1|~NTM zone 24|4258|5154|71|58 24.5 1 100000 1000000|
1|~NTM zone 25|4258|5155|71|58 25.5 1 100000 1000000|
1|~NTM zone 26|4258|5156|71|58 26.5 1 100000 1000000|
1|~NTM zone 27|4258|5157|71|58 27.5 1 100000 1000000|
1|~NTM zone 28|4258|5158|71|58 28.5 1 100000 1000000|
1|~NTM zone 29|4258|5159|71|58 29.5 1 100000 1000000|
1|~NTM zone 30|4258|5160|71|58 30.5 1 100000 1000000|
37|~East Sea Belt|4162|5049|71|38 131 1 200000 500000|
1|~Central Belt Jeju|4162|5131|71|38 127 1 200000 550000|
1|~Korea West Belt|5132|18253|71|38 125 1 200000 500000|
1|~Korea Central Belt|5132|18252|71|38 127 1 200000 500000|
1|~Korea East Belt|5132|18251|71|38 129 1 200000 500000|
1|~Korea East Sea Belt|5132|5049|71|38 131 1 200000 500000|
1|~Modified West Belt|4162|5161|71|38 125.002890277778 1 200000 500000|
1|~Modified Central Belt|4162|5162|71|38 127.002890277778 1 200000 500000|
1|~Modified Central Belt Jeju|4162|5163|71|38 127.002890277778 1 200000 550000|
1|~Modified East Belt|4162|5164|71|38 129.002890277778 1 200000 500000|
1|~Modified East Sea Belt|4162|5165|71|38 131.002890277778 1 200000 500000|
1|~Unified CS|4162|5100|71|38 127.5 0.9996 1000000 2000000|
1|~Unified CS|4737|5100|71|38 127.5 0.9996 1000000 2000000|
1|~West Belt|4737|18253|71|38 125 1 200000 500000|
1|~Central Belt|4737|18252|71|38 127 1 200000 500000|
1|~Central Belt Jeju|4737|5131|71|38 127 1 200000 550000|
1|~East Belt|4737|18251|71|38 129 1 200000 500000|
1|~East Sea Belt|4737|5049|71|38 131 1 200000 500000|
1|~West Belt 2010|4737|5101|71|38 125 1 200000 600000|
1|~Central Belt 2010|4737|5102|71|38 127 1 200000 600000|
1|~East Belt 2010|4737|5103|71|38 129 1 200000 600000|
1|~East Sea Belt 2010|4737|5104|71|38 131 1 200000 600000|
33|~Krovak East North|4818|5218|116|49.5 42.5 30.2881397527778 78.5 0.9999 0 0|
2|~Gabon TM|4326|5222|69|0 12 0.9996 500000 500000|
1|~Modified Krovak|5229|5219|117|49.5 42.5 30.2881397222222 78.5 0.9999 5000000 5000000|
1|~Modified Krovak East North|5229|5220|118|49.5 42.5 30.2881397222222 78.5 0.9999 5000000 5000000|
9|~Sri Lanka Grid|4244|5231|69|7.00048027777778 80.7717111111111 0.9999238418 200000 200000|
1|~Sri Lanka Grid 1999|5233|5232|69|7.00047152777778 80.7717130833333 0.9999238418 500000 500000|
8|~LCC Germany (E-N)|4258|4838|80|51 10.5 48.6666666666667 53.6666666666667 0 0|
4|~Brunei BRSO|5246|19894|100|4 115 53.31580995 53.1301023611111 0.99984 0 0|
6|~TM27|5252|16305|71|0 27 1 500000 0|
1|~TM30|5252|16370|71|0 30 1 500000 0|
1|~TM33|5252|16306|71|0 33 1 500000 0|
1|~TM36|5252|16372|71|0 36 1 500000 0|
1|~TM39|5252|16307|71|0 39 1 500000 0|
1|~TM42|5252|16374|71|0 42 1 500000 0|
1|~TM45|5252|16308|71|0 45 1 500000 0|
7|~Bhutan National Grid|5264|5265|69|0 90 1 250000 0|
3|~3-degree Gauss-Kruger zone 9|5252|16269|71|0 27 1 9500000 0|
1|~3-degree Gauss-Kruger zone 10|5252|16270|71|0 30 1 10500000 0|
1|~3-degree Gauss-Kruger zone 11|5252|16271|71|0 33 1 11500000 0|
1|~3-degree Gauss-Kruger zone 12|5252|16272|71|0 36 1 12500000 0|
1|~3-degree Gauss-Kruger zone 13|5252|16273|71|0 39 1 13500000 0|
1|~3-degree Gauss-Kruger zone 14|5252|16274|71|0 42 1 14500000 0|
1|~3-degree Gauss-Kruger zone 15|5252|16275|71|0 45 1 15500000 0|
17|~Bumthang TM|5264|5268|69|0 90.7333333333333 1 250000 -2500000|
1|~Chhukha TM|5264|5276|69|0 89.55 1 250000 -2500000|
1|~Dagana TM|5264|5277|69|0 89.85 1 250000 -2500000|
1|~Gasa TM|5264|5278|69|0 90.0333333333333 1 250000 -2500000|
1|~Ha TM|5264|5279|69|0 90.15 1 250000 -2500000|
1|~Lhuentse TM|5264|5280|69|0 91.1333333333333 1 250000 -2500000|
1|~Mongar TM|5264|5281|69|0 91.2333333333333 1 250000 -2500000|
1|~Paro TM|5264|5282|69|0 89.35 1 250000 -2500000|
1|~Pemagatshel TM|5264|5283|69|0 91.35 1 250000 -2500000|
1|~Punakha TM|5264|5313|69|0 89.85 1 250000 -2500000|
1|~Samdrup Jongkhar TM|5264|5285|69|0 91.5666666666667 1 250000 -2500000|
1|~Samtse TM|5264|5286|69|0 89.0666666666667 1 250000 -2500000|
1|~Sarpang TM|5264|5287|69|0 90.2666666666667 1 250000 -2500000|
1|~Thimphu TM|5264|5312|69|0 89.55 1 250000 -2500000|
1|~Trashigang TM|5264|5289|69|0 91.75 1 250000 -2500000|
1|~Trongsa TM|5264|5290|69|0 90.5 1 250000 -2500000|
1|~Tsirang TM|5264|5284|69|0 90.1666666666667 1 250000 -2500000|
1|~Wangdue Phodrang TM|5264|5288|69|0 90.1166666666667 1 250000 -2500000|
1|~Yangtse TM|5264|5314|69|0 91.5666666666667 1 250000 -2500000|
1|~Zhemgang TM|5264|5291|69|0 90.8666666666667 1 250000 -2500000|
5|~Faroe TM|4258|5315|69|0 -7 0.999997 200000 -6000000|
4|~Teranet Ontario Lambert|4269|5319|80|0 -84 44.5 54.5 1000000 0|
1|~Teranet Ontario Lambert|4617|5319|80|0 -84 44.5 54.5 1000000 0|
4|~Lambert 2004|5324|5326|80|65 -19 64.25 65.75 1700000 300000|
4|~NEIEZ|4820|5328|90|3.19228055555556 0.997 3900000 900000|
1|~NEIEZ|4813|5328|90|3.19228055555556 0.997 3900000 900000|
1|~NEIEZ|4804|5328|90|3.19228055555556 0.997 3900000 900000|
6|~UTM zone 25S|4208|16125|69|0 -33 0.9996 500000 10000000|
6|~Argentina 1|5340|18031|71|-90 -72 1 1500000 0|
1|~Argentina 2|5340|18032|71|-90 -69 1 2500000 0|
1|~Argentina 3|5340|18033|71|-90 -66 1 3500000 0|
1|~Argentina 4|5340|18034|71|-90 -63 1 4500000 0|
1|~Argentina 5|5340|18035|71|-90 -60 1 5500000 0|
1|~Argentina 6|5340|18036|71|-90 -57 1 6500000 0|
1|~Argentina 7|5340|18037|71|-90 -54 1 7500000 0|
6|~UTM zone 20S|5354|16120|69|0 -63 0.9996 500000 10000000|
1|~UTM zone 19S|5354|16119|69|0 -69 0.9996 500000 10000000|
1|~UTM zone 21S|5354|16121|69|0 -57 0.9996 500000 10000000|
4|~UTM zone 19S|5360|16119|69|0 -69 0.9996 500000 10000000|
1|~UTM zone 18S|5360|16118|69|0 -75 0.9996 500000 10000000|
5|~CRTM05|5365|5366|71|0 -84 0.9999 500000 0|
15|~UTM zone 21S|5381|16121|69|0 -57 0.9996 500000 10000000|
1|~UTM zone 22S|5381|16122|69|0 -51 0.9996 500000 10000000|
4|~UTM zone 18S|5373|16118|69|0 -75 0.9996 500000 10000000|
1|~UTM zone 17S|5373|16017|69|0 -81 0.9996 500000 0|1
1|~UTM zone 19S|5373|16119|69|0 -69 0.9996 500000 10000000|
7|~UTM zone 26S|4674|16126|69|0 -27 0.9996 500000 10000000|
60|~Costa Rica Norte|5451|5390|74|10.4666666666667 -84.3333333333333 0.99995696 500000 271820.522|
1|~Costa Rica Sur|5451|5394|74|9 -83.6666666666667 0.99995696 500000 327987.436|
1|Ocotepeque 1935 / Guatemala Norte|4267|18211|74|16.8166666666667 -90.3333333333333 0.99992226 500000 292209.579|1
1|~Guatemala Sur|5451|18212|74|14.9 -90.3333333333333 0.99989906 500000 325992.681|
1|~El Salvador Lambert|5451|5399|74|13.7833333333333 -89 0.99996704 500000 295809.184|
1|~Nicaragua Norte|5451|5439|74|13.8666666666667 -85.5 0.99990314 500000 359891.816|
1|~Nicaragua Sur|5451|5444|74|11.7333333333333 -85.5 0.99992228 500000 288876.327|
1|~UTM zone 17N|4618|16017|69|0 -81 0.9996 500000 0|
3|~Colony Grid|5464|5465|69|17.0612419444444 -88.6318575 1 66220.0283308276 135779.50998853|1
3|~Panama Lambert|5467|5468|74|8.41666666666667 -80 0.99989909 500000 294865.303|
3|~Panama Polyconic|5467|5471|119|8.25 -81 1000000 1092972.1|
7|~MSLC2000|4764|5475|96|-78 163 -76.6666666666667 -79.3333333333333 7000000 5000000|
1|~BCLC2000|4764|5476|96|-74.5 165 -73.6666666666667 -75.3333333333333 5000000 3000000|
1|~PCLC2000|4764|5477|96|-71.5 166 -70.6666666666667 -72.3333333333333 3000000 1000000|
1|~RSPS2000|4764|5478|120|-90 180 0.994 5000000 1000000|
8|~UTM zone 20N|5489|16020|69|0 -63 0.9996 500000 0|
23|~Krovak|4156|5509|75|49.5 24.8333333333333 30.2881397527778 78.5 0.9999 0 0|
1|~Krovak East North|4156|5510|116|49.5 24.8333333333333 30.2881397527778 78.5 0.9999 0 0|
1|~Modified Krovak|5228|5511|117|49.5 24.8333333333333 30.2881397222222 78.5 0.9999 5000000 5000000|
1|~Modified Krovak East North|5228|5512|118|49.5 24.8333333333333 30.2881397222222 78.5 0.9999 5000000 5000000|
2|CI1971 / Chatham Islands Map Grid|4672|5517|71|-44 -176.5 1 350000 650000|
1|CI1979 / Chatham Islands Map Grid|4673|5517|71|-44 -176.5 1 350000 650000|
1|~3-degree Gauss-Kruger zone 1|4314|16261|71|0 3 1 1500000 0|
3|~Gabon TM 2011|4326|5522|69|0 11.5 0.9996 1500000 5500000|
7|~Brazil Polyconic|5527|19941|121|0 -54 5000000 10000000|
1|~UTM zone 21S|5527|16121|69|0 -57 0.9996 500000 10000000|
1|SAD69(96) / UTM zone 22S|4618|16122|69|0 -51 0.9996 500000 10000000|1
1|~UTM zone 23S|5527|16123|69|0 -45 0.9996 500000 10000000|
1|~UTM zone 24S|5527|16124|69|0 -39 0.9996 500000 10000000|
1|~UTM zone 25S|5527|16125|69|0 -33 0.9996 500000 10000000|
1|~UTM zone 21S|5524|16121|69|0 -57 0.9996 500000 10000000|
1|~UTM zone 22S|5524|16122|69|0 -51 0.9996 500000 10000000|
1|~UTM zone 23S|5524|16123|69|0 -45 0.9996 500000 10000000|
1|~UTM zone 24S|5524|16124|69|0 -39 0.9996 500000 10000000|
11|~PNGMG94 zone 54|5546|5547|69|0 141 0.9996 500000 10000000|
1|~PNGMG94 zone 55|5546|5548|69|0 147 0.9996 500000 10000000|
1|~PNGMG94 zone 56|5546|5549|69|0 153 0.9996 500000 10000000|
7|~Guatemala Norte|5451|18211|74|16.8166666666667 -90.3333333333333 0.99992226 500000 292209.579|
3|~Gauss-Kruger zone 4|5561|16204|71|0 21 1 4500000 0|
1|~Gauss-Kruger zone 5|5561|16205|71|0 27 1 5500000 0|
1|~Gauss-Kruger zone 6|5561|16206|71|0 33 1 6500000 0|
1|~Gauss-Kruger zone 7|5561|16207|71|0 39 1 7500000 0|
1|~Gauss-Kruger CM 21E|5561|16304|71|0 21 1 500000 0|
1|~Gauss-Kruger CM 27E|5561|16305|71|0 27 1 500000 0|
1|~Gauss-Kruger CM 33E|5561|16306|71|0 33 1 500000 0|
1|~Gauss-Kruger CM 39E|5561|16307|71|0 39 1 500000 0|
1|~3-degree Gauss-Kruger zone 7|5561|16267|71|0 21 1 7500000 0|1
1|~3-degree Gauss-Kruger zone 8|5561|16268|71|0 24 1 8500000 0|1
1|~3-degree Gauss-Kruger zone 9|5561|16269|71|0 27 1 9500000 0|1
1|~3-degree Gauss-Kruger zone 10|5561|16270|71|0 30 1 10500000 0|1
1|~3-degree Gauss-Kruger zone 11|5561|16271|71|0 33 1 11500000 0|1
1|~3-degree Gauss-Kruger zone 12|5561|16272|71|0 36 1 12500000 0|1
1|~3-degree Gauss-Kruger zone 13|5561|16273|71|0 39 1 13500000 0|1
1|~3-degree Gauss-Kruger CM 21E|5561|16304|71|0 21 1 500000 0|1
1|~3-degree Gauss-Kruger CM 24E|5561|16368|71|0 24 1 500000 0|1
1|~3-degree Gauss-Kruger CM 27E|5561|16305|71|0 27 1 500000 0|1
1|~3-degree Gauss-Kruger CM 30E|5561|16370|71|0 30 1 500000 0|1
1|~3-degree Gauss-Kruger CM 33E|5561|16306|71|0 33 1 500000 0|1
1|~3-degree Gauss-Kruger CM 36E|5561|16372|71|0 36 1 500000 0|1
1|~3-degree Gauss-Kruger CM 39E|5561|16307|71|0 39 1 500000 0|1
5|~New Brunswick Stereographic (NAD27)|4267|5587|122|46.5 -66.5 0.999912 1000000 1000000|
1|~Colony Grid|5464|5465|123|17.0612419444444 -88.6318575 1 217259.26 445474.83|
7|~Fehmarnbelt TM|5593|5595|69|0 11.3333333333333 1 1000000 0|
27|~Michigan East|4267|12101|86|41.5 -83.6666666666667 0.999942857 500000 0|
1|~Michigan Old Central|4267|12102|86|41.5 -85.75 0.999909091 500000 0|
1|~Michigan West|4267|12103|86|41.5 -88.75 0.999909091 500000 0|
2|~TM 6 NE|4230|16406|69|0 6 0.9996 500000 0|
2|~UTM zone 38S|4130|16138|69|0 45 0.9996 500000 10000000|
2|~Gauss-Kruger zone 2 (E-N)|4179|16202|69|0 9 1 2500000 0|
1|~LCC Europe|5013|19985|96|52 10 35 65 4000000 2800000|
1|~LAEA Europe|5013|19986|97|52 10 4321000 3210000|
1|~LCC Europe|4081|19985|96|52 10 35 65 4000000 2800000|
1|~LAEA Europe|4081|19986|97|52 10 4321000 3210000|
1|~LAEA Europe|5252|19986|97|52 10 4321000 3210000|
1|~LCC Europe|5252|19985|96|52 10 35 65 4000000 2800000|
1|~LAEA Europe|5324|19986|97|52 10 4321000 3210000|
1|~LCC Europe|5324|19985|96|52 10 35 65 4000000 2800000|
2|~Brazil Mercator|4674|5640|112|-2 -43 5000000 10000000|
2|~SPBA LCC|4230|5642|80|48 10 52.6666666666667 54.3333333333333 815000 0|
1|~UTM zone 39S|4627|16139|69|0 51 0.9996 500000 10000000|
2|~Vermont (ftUS)|4269|5645|86|42.5 -72.5 0.999964286 1640416.6667 0|
3|~UTM zone 31N (zE-N)|4258|5647|69|0 3 0.9996 31500000 0|
1|~UTM zone 33N (zE-N)|4258|5648|69|0 15 0.9996 33500000 0|
1|~UTM zone 31N (N-zE)|4258|5647|71|0 3 0.9996 31500000 0|
1|~UTM zone 32N (N-zE)|4258|4648|71|0 9 0.9996 32500000 0|
1|~UTM zone 33N (N-zE)|4258|5648|71|0 15 0.9996 33500000 0|
1|~Vermont (ftUS)|4152|5645|86|42.5 -72.5 0.999964286 1640416.6667 0|
1|~Vermont (ftUS)|4759|5645|86|42.5 -72.5 0.999964286 1640416.6667 0|
4|~TM Emilia-Romagna|4265|5658|69|0 9 0.9996 500053 -3999820|
4|~Gauss-Kruger zone 3 (E-N)|4179|16203|69|0 15 1 3500000 0|
1|~Gauss-Kruger zone 2 (E-N)|4178|16202|69|0 9 1 2500000 0|
1|~Gauss-Kruger zone 3 (E-N)|4178|16203|69|0 15 1 3500000 0|
1|~3-degree Gauss-Kruger zone 3 (E-N)|4746|16263|69|0 9 1 3500000 0|
1|~3-degree Gauss-Kruger zone 4 (E-N)|4746|16264|69|0 12 1 4500000 0|
1|~3-degree Gauss-Kruger zone 4 (E-N)|4745|16264|69|0 12 1 4500000 0|
1|~3-degree Gauss-Kruger zone 5 (E-N)|4745|16265|69|0 15 1 5500000 0|
1|~3-degree Gauss-Kruger zone 3 (E-N)|4179|16263|69|0 9 1 3500000 0|
1|~3-degree Gauss-Kruger zone 4 (E-N)|4179|16264|69|0 12 1 4500000 0|
1|~3-degree Gauss-Kruger zone 5 (E-N)|4179|16265|69|0 15 1 5500000 0|
1|~3-degree Gauss-Kruger zone 3 (E-N)|4178|16263|69|0 9 1 3500000 0|
1|~3-degree Gauss-Kruger zone 4 (E-N)|4178|16264|69|0 12 1 4500000 0|
1|~3-degree Gauss-Kruger zone 5 (E-N)|4178|16265|69|0 15 1 5500000 0|
1|~3-degree Gauss-Kruger zone 2 (E-N)|4314|16262|69|0 6 1 2500000 0|
1|~3-degree Gauss-Kruger zone 3 (E-N)|4314|16263|69|0 9 1 3500000 0|
1|~3-degree Gauss-Kruger zone 4 (E-N)|4314|16264|69|0 12 1 4500000 0|
1|~3-degree Gauss-Kruger zone 5 (E-N)|4314|16265|69|0 15 1 5500000 0|
1|~3-degree Gauss-Kruger zone 1 (E-N)|4314|16261|69|0 3 1 1500000 0|
2|~3-degree Gauss-Kruger zone 2 (E-N)|5681|16262|69|0 6 1 2500000 0|
1|~3-degree Gauss-Kruger zone 3 (E-N)|5681|16263|69|0 9 1 3500000 0|
1|~3-degree Gauss-Kruger zone 4 (E-N)|5681|16264|69|0 12 1 4500000 0|
1|~3-degree Gauss-Kruger zone 5 (E-N)|5681|16265|69|0 15 1 5500000 0|
15|~UTM zone 1S|4167|16101|69|0 -177 0.9996 500000 10000000|
125|~ACT Standard Grid|4202|5824|69|-35.3177362777778 149.009294830556 1.000086 200000 600000|
11|~UTM zone 37N|4163|16037|69|0 39 0.9996 500000 0|
1|~UTM zone 40N|4163|16040|69|0 57 0.9996 500000 0|
2|~UTM zone 17S|5373|16117|69|0 -81 0.9996 500000 10000000|
3|~TM 12 SE|4326|16612|69|0 12 0.9996 500000 10000000|
2|~Congo TM zone 30|4046|17430|69|0 30 0.9999 500000 10000000|
14|~UTM zone 22S|5527|16122|69|0 -51 0.9996 500000 10000000|
17|~UTM zone 18S|5527|16118|69|0 -75 0.9996 500000 10000000|
1|~UTM zone 19S|5527|16119|69|0 -69 0.9996 500000 10000000|
1|~UTM zone 20S|5527|16120|69|0 -63 0.9996 500000 10000000|
2|~UTM zone 38S|4475|16138|69|0 45 0.9996 500000 10000000|
1|~Brazil Polyconic|4674|19941|121|0 -54 5000000 10000000|
7|~Tonga Map Grid|5886|5883|69|0 -177 0.9996 1500000 5000000|
3|JAXA Snow Depth Polar Stereographic North|4054|5889|109|70 90 0 0|1
6|~TM-3 zone 481|4756|5892|69|0 102 0.9999 500000 0|
1|~TM-3 zone 482|4756|5893|69|0 105 0.9999 500000 0|
1|~TM-3 zone 491|4756|5894|69|0 108 0.9999 500000 0|
1|~TM-3 107-45|4756|5895|69|0 107.75 0.9999 500000 0|
22|~EPSG Arctic Regional zone A1|4326|5906|80|81.317226 -111 85 77 0 0|
1|~EPSG Arctic Regional zone A2|4326|5907|80|81.317226 -39 85 77 0 0|
1|~EPSG Arctic Regional zone A3|4326|5908|80|81.317226 33 85 77 0 0|
1|~EPSG Arctic Regional zone A4|4326|5909|80|81.317226 105 85 77 0 0|
1|~EPSG Arctic Regional zone A5|4326|5910|80|81.317226 177 85 77 0 0|
1|~EPSG Arctic Regional zone B1|4326|5911|80|73.1557408611111 -111 77 69 0 0|
1|~EPSG Arctic Regional zone B2|4326|5912|80|73.1557408611111 -39 77 69 0 0|
1|~EPSG Arctic Regional zone B3|4326|5913|80|73.1557408611111 33 77 69 0 0|
1|~EPSG Arctic Regional zone B4|4326|5914|80|73.1557408611111 105 77 69 0 0|
1|~EPSG Arctic Regional zone B5|4326|5915|80|73.1557408611111 177 77 69 0 0|
1|~EPSG Arctic Regional zone C1|4326|5916|80|65.1012708888889 -111 69 61 0 0|
1|~EPSG Arctic Regional zone C2|4326|5917|80|65.1012708888889 -39 69 61 0 0|
1|~EPSG Arctic Regional zone C3|4326|5918|80|65.1012708888889 33 69 61 0 0|
1|~EPSG Arctic Regional zone C4|4326|5919|80|65.1012708888889 105 69 61 0 0|
1|~EPSG Arctic Regional zone C5|4326|5920|80|65.1012708888889 177 69 61 0 0|
1|~EPSG Alaska Polar Stereographic|4326|5901|114|90 -150 0.994 2000000 2000000|
1|~EPSG Canada Polar Stereographic|4326|5902|114|90 -100 0.994 2000000 2000000|
1|~EPSG Greenland Polar Stereographic|4326|5903|114|90 -33 0.994 2000000 2000000|
1|~EPSG Norway Polar Stereographic|4326|5904|114|90 18 0.994 2000000 2000000|
1|~EPSG Russia Polar Stereographic|4326|5905|114|90 105 0.994 2000000 2000000|
110|~EPSG Arctic zone 1-25|4747|5979|80|85.4371183333333 -30 87 83.6666666666667 25500000 1500000|
1|~EPSG Arctic zone 2-18|4747|5987|80|82.0584248888889 -52 83.6666666666667 80.3333333333333 18500000 2500000|
1|~EPSG Arctic zone 2-20|4747|5988|80|82.0584248888889 -12 83.6666666666667 80.3333333333333 20500000 2500000|
1|~EPSG Arctic zone 3-29|4747|6002|80|78.7073375277778 -69 80.3333333333333 77 29500000 3500000|
1|~EPSG Arctic zone 3-31|4747|6003|80|78.7073375277778 -39 80.3333333333333 77 31500000 3500000|
1|~EPSG Arctic zone 3-33|4747|6004|80|78.7073375277778 -10 80.3333333333333 77 33500000 3500000|
1|~EPSG Arctic zone 4-20|4747|6009|80|75.3644033055556 -64 77 73.6666666666667 20500000 4500000|
1|~EPSG Arctic zone 4-22|4747|6010|80|75.3644033055556 -39 77 73.6666666666667 22500000 4500000|
1|~EPSG Arctic zone 4-24|4747|6011|80|75.3644033055556 -14 77 73.6666666666667 24500000 4500000|
1|~EPSG Arctic zone 5-41|4747|6035|80|72.0250091944445 -62 73.6666666666667 70.3333333333333 41500000 5500000|
1|~EPSG Arctic zone 5-43|4747|6036|80|72.0250091944445 -42 73.6666666666667 70.3333333333333 43500000 5500000|
1|~EPSG Arctic zone 5-45|4747|6037|80|72.0250091944445 -22 73.6666666666667 70.3333333333333 45500000 5500000|
1|~EPSG Arctic zone 6-26|4747|6045|80|68.6874755555556 -56 70.3333333333333 67 26500000 6500000|
1|~EPSG Arctic zone 6-28|4747|6046|80|68.6874755555556 -38 70.3333333333333 67 28500000 6500000|
1|~EPSG Arctic zone 6-30|4747|6047|80|68.6874755555556 -20 70.3333333333333 67 30500000 6500000|
1|~EPSG Arctic zone 7-11|4747|6048|80|65.3510393055555 -51 67 63.6666666666667 11500000 7500000|
1|~EPSG Arctic zone 7-13|4747|6049|80|65.3510393055555 -34 67 63.6666666666667 13500000 7500000|
1|~EPSG Arctic zone 8-20|4747|5943|80|62.0153068888889 -52 63.6666666666667 60.3333333333333 20500000 8500000|
1|~EPSG Arctic zone 8-22|4747|5944|80|62.0153068888889 -37 63.6666666666667 60.3333333333333 22500000 8500000|
1|~EPSG Arctic zone 2-22|4258|5989|80|82.0584248888889 16 83.6666666666667 80.3333333333333 22500000 2500000|
1|~EPSG Arctic zone 3-11|4258|5993|80|78.7073375277778 21 80.3333333333333 77 11500000 3500000|
1|~EPSG Arctic zone 4-26|4258|6012|80|75.3644033055556 10 77 73.6666666666667 26500000 4500000|
1|~EPSG Arctic zone 4-28|4258|6013|80|75.3644033055556 34 77 73.6666666666667 28500000 4500000|
1|~EPSG Arctic zone 5-11|4258|6020|80|72.0250091944445 14 73.6666666666667 70.3333333333333 11500000 5500000|
1|~EPSG Arctic zone 5-13|4258|6021|80|72.0250091944445 34 73.6666666666667 70.3333333333333 13500000 5500000|
1|~EPSG Arctic zone 2-24|4326|5990|80|82.0584248888889 53 83.6666666666667 80.3333333333333 24500000 2500000|
1|~EPSG Arctic zone 2-26|4326|5991|80|82.0584248888889 93 83.6666666666667 80.3333333333333 26500000 2500000|
1|~EPSG Arctic zone 3-13|4326|5994|80|78.7073375277778 52 80.3333333333333 77 13500000 3500000|
1|~EPSG Arctic zone 3-15|4326|5995|80|78.7073375277778 83 80.3333333333333 77 15500000 3500000|
1|~EPSG Arctic zone 3-17|4326|5996|80|78.7073375277778 114 80.3333333333333 77 17500000 3500000|
1|~EPSG Arctic zone 3-19|4326|5997|80|78.7073375277778 145 80.3333333333333 77 19500000 3500000|
1|~EPSG Arctic zone 4-30|4326|6014|80|75.3644033055556 58 77 73.6666666666667 30500000 4500000|
1|~EPSG Arctic zone 4-32|4326|6015|80|75.3644033055556 82 77 73.6666666666667 32500000 4500000|
1|~EPSG Arctic zone 4-34|4326|6016|80|75.3644033055556 106 77 73.6666666666667 34500000 4500000|
1|~EPSG Arctic zone 4-36|4326|6017|80|75.3644033055556 130 77 73.6666666666667 36500000 4500000|
1|~EPSG Arctic zone 4-38|4326|6018|80|75.3644033055556 154 77 73.6666666666667 38500000 4500000|
1|~EPSG Arctic zone 4-40|4326|6019|80|75.3644033055556 179 77 73.6666666666667 40500000 4500000|
1|~EPSG Arctic zone 5-15|4326|6022|80|72.0250091944445 54 73.6666666666667 70.3333333333333 15500000 5500000|
1|~EPSG Arctic zone 5-17|4326|6023|80|72.0250091944445 74 73.6666666666667 70.3333333333333 17500000 5500000|
1|~EPSG Arctic zone 5-19|4326|6024|80|72.0250091944445 95 73.6666666666667 70.3333333333333 19500000 5500000|
1|~EPSG Arctic zone 5-21|4326|6025|80|72.0250091944445 116 73.6666666666667 70.3333333333333 21500000 5500000|
1|~EPSG Arctic zone 5-23|4326|6026|80|72.0250091944445 137 73.6666666666667 70.3333333333333 23500000 5500000|
1|~EPSG Arctic zone 5-25|4326|6027|80|72.0250091944445 158 73.6666666666667 70.3333333333333 25500000 5500000|
1|~EPSG Arctic zone 5-27|4326|6028|80|72.0250091944445 179 73.6666666666667 70.3333333333333 27500000 5500000|
1|~EPSG Arctic zone 5-29|4759|6029|80|72.0250091944445 -163 73.6666666666667 70.3333333333333 29500000 5500000|
1|~EPSG Arctic zone 5-31|4759|6030|80|72.0250091944445 -147 73.6666666666667 70.3333333333333 31500000 5500000|
1|~EPSG Arctic zone 6-14|4759|6039|80|68.6874755555556 -165 70.3333333333333 67 14500000 6500000|
1|~EPSG Arctic zone 6-16|4759|6040|80|68.6874755555556 -147 70.3333333333333 67 16500000 6500000|
1|~EPSG Arctic zone 1-23|4617|5978|80|85.4371183333333 -90 87 83.6666666666667 23500000 1500000|
1|~EPSG Arctic zone 2-14|4617|5985|80|82.0584248888889 -115 83.6666666666667 80.3333333333333 14500000 2500000|
1|~EPSG Arctic zone 2-16|4617|5986|80|82.0584248888889 -75 83.6666666666667 80.3333333333333 16500000 2500000|
1|~EPSG Arctic zone 3-25|4617|6000|80|78.7073375277778 -129 80.3333333333333 77 25500000 3500000|
1|~EPSG Arctic zone 3-27|4617|6001|80|78.7073375277778 -99 80.3333333333333 77 27500000 3500000|
1|~EPSG Arctic zone 3-29|4617|6002|80|78.7073375277778 -69 80.3333333333333 77 29500000 3500000|
1|~EPSG Arctic zone 4-14|4617|6006|80|75.3644033055556 -129 77 73.6666666666667 14500000 4500000|
1|~EPSG Arctic zone 4-16|4617|6007|80|75.3644033055556 -104 77 73.6666666666667 16500000 4500000|
1|~EPSG Arctic zone 4-18|4617|6008|80|75.3644033055556 -79 77 73.6666666666667 18500000 4500000|
1|~EPSG Arctic zone 5-33|4617|6031|80|72.0250091944445 -131 73.6666666666667 70.3333333333333 33500000 5500000|
1|~EPSG Arctic zone 5-35|4617|6032|80|72.0250091944445 -111 73.6666666666667 70.3333333333333 35500000 5500000|
1|~EPSG Arctic zone 5-37|4617|6033|80|72.0250091944445 -91 73.6666666666667 70.3333333333333 37500000 5500000|
1|~EPSG Arctic zone 5-39|4617|6034|80|72.0250091944445 -71 73.6666666666667 70.3333333333333 39500000 5500000|
1|~EPSG Arctic zone 6-18|4617|6041|80|68.6874755555556 -132 70.3333333333333 67 18500000 6500000|
1|~EPSG Arctic zone 6-20|4617|6042|80|68.6874755555556 -113 70.3333333333333 67 20500000 6500000|
1|~EPSG Arctic zone 6-22|4617|6043|80|68.6874755555556 -94 70.3333333333333 67 22500000 6500000|
1|~EPSG Arctic zone 6-24|4617|6044|80|68.6874755555556 -75 70.3333333333333 67 24500000 6500000|
1|~EPSG Arctic zone 1-27|4326|5980|80|85.4371183333333 30 87 83.6666666666667 27500000 1500000|
1|~EPSG Arctic zone 1-29|4326|5981|80|85.4371183333333 90 87 83.6666666666667 29500000 1500000|
1|~EPSG Arctic zone 1-31|4326|5982|80|85.4371183333333 150 87 83.6666666666667 31500000 1500000|
1|~EPSG Arctic zone 1-21|4326|5977|80|85.4371183333333 -150 87 83.6666666666667 21500000 1500000|
1|~EPSG Arctic zone 2-28|4326|5992|80|82.0584248888889 133 83.6666666666667 80.3333333333333 28500000 2500000|
1|~EPSG Arctic zone 2-10|4326|5983|80|82.0584248888889 166 83.6666666666667 80.3333333333333 10500000 2500000|
1|~EPSG Arctic zone 2-12|4326|5984|80|82.0584248888889 -154 83.6666666666667 80.3333333333333 12500000 2500000|
1|~EPSG Arctic zone 3-21|4326|5998|80|78.7073375277778 176 80.3333333333333 77 21500000 3500000|
1|~EPSG Arctic zone 3-23|4326|5999|80|78.7073375277778 -153 80.3333333333333 77 23500000 3500000|
1|~EPSG Arctic zone 4-12|4326|6005|80|75.3644033055556 -155 77 73.6666666666667 12500000 4500000|
1|~EPSG Arctic zone 5-47|4258|6038|80|72.0250091944445 -5 73.6666666666667 70.3333333333333 47500000 5500000|
3|Grand Cayman National Grid 1959|4723|6127|85|0 -81 0.9996 1640419.9475 0|
1|Sister Islands National Grid 1961|4726|6127|85|0 -81 0.9996 1640419.9475 0|
12|Cayman Islands National Grid 2011|6135|6126|87|19.3333333333333 80.5666666666667 19.3333333333333 19.7 2950000 1900000|1
63|Macedonia State Coordinate System|3906|6203|69|0 21 0.9999 500000 0|
6|~UTM zone 23N|4674|16023|69|0 -45 0.9996 500000 0|
1|~UTM zone 24N|4674|16024|69|0 -39 0.9996 500000 0|
96|~Puerto Rico and Virgin Is.|6783|15230|80|17.8333333333333 -66.4333333333333 18.4333333333333 18.0333333333333 200000 200000|
5|~Cyprus Local Transverse Mercator|6311|6308|69|0 33 0.99995 200000 -3500000|
4|~Balkans zone 7|3906|18277|69|0 21 0.9999 7500000 0|
12|~UTM zone 59N|6318|16059|69|0 171 0.9996 500000 0|
1|~UTM zone 60N|6318|16060|69|0 177 0.9996 500000 0|
1|~UTM zone 1N|6318|16001|69|0 -177 0.9996 500000 0|
1|~UTM zone 2N|6318|16002|69|0 -171 0.9996 500000 0|
1|~UTM zone 3N|6318|16003|69|0 -165 0.9996 500000 0|
1|~UTM zone 4N|6318|16004|69|0 -159 0.9996 500000 0|
1|~UTM zone 5N|6318|16005|69|0 -153 0.9996 500000 0|
1|~UTM zone 6N|6318|16006|69|0 -147 0.9996 500000 0|
1|~UTM zone 7N|6318|16007|69|0 -141 0.9996 500000 0|
1|~UTM zone 8N|6318|16008|69|0 -135 0.9996 500000 0|
1|~UTM zone 9N|6318|16009|69|0 -129 0.9996 500000 0|
1|~UTM zone 10N|6318|16010|69|0 -123 0.9996 500000 0|
1|~UTM zone 11N|6318|16011|69|0 -117 0.9996 500000 0|
1|~UTM zone 12N|6318|16012|69|0 -111 0.9996 500000 0|
1|~UTM zone 13N|6318|16013|69|0 -105 0.9996 500000 0|
1|~UTM zone 14N|6318|16014|69|0 -99 0.9996 500000 0|
1|~UTM zone 15N|6318|16015|69|0 -93 0.9996 500000 0|
1|~UTM zone 16N|6318|16016|69|0 -87 0.9996 500000 0|
1|~UTM zone 17N|6318|16017|69|0 -81 0.9996 500000 0|
1|~UTM zone 18N|6318|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 19N|6318|16019|69|0 -69 0.9996 500000 0|
2|~Conus Albers|6318|5068|94|23 -96 29.5 45.5 0 0|
1|~EPSG Arctic zone 5-29|6318|6029|80|72.0250091944445 -163 73.6666666666667 70.3333333333333 29500000 5500000|
1|~EPSG Arctic zone 5-31|6318|6030|80|72.0250091944445 -147 73.6666666666667 70.3333333333333 31500000 5500000|
1|~EPSG Arctic zone 6-14|6318|6039|80|68.6874755555556 -165 70.3333333333333 67 14500000 6500000|
1|~EPSG Arctic zone 6-16|6318|6040|80|68.6874755555556 -147 70.3333333333333 67 16500000 6500000|
1|~Alabama East|6318|10131|69|30.5 -85.8333333333333 0.99996 200000 0|
1|~Alabama West|6318|10132|69|30 -87.5 0.999933333 600000 0|
6|~LCC|4483|6361|96|12 -102 17.5 29.5 2500000 0|
4|~UTM zone 11N|6365|16011|69|0 -117 0.9996 500000 0|
1|~UTM zone 12N|6365|16012|69|0 -111 0.9996 500000 0|
1|~UTM zone 13N|6365|16013|69|0 -105 0.9996 500000 0|
1|~UTM zone 14N|6365|16014|69|0 -99 0.9996 500000 0|
1|~UTM zone 15N|6365|16015|69|0 -93 0.9996 500000 0|
1|~UTM zone 16N|6365|16016|69|0 -87 0.9996 500000 0|
1|~LCC|6365|6361|96|12 -102 17.5 29.5 2500000 0|
9|~Ukraine TM zone 7|5561|6374|71|0 21 1 300000 0|
1|~Ukraine TM zone 8|5561|6375|71|0 24 1 300000 0|
1|~Ukraine TM zone 9|5561|6376|71|0 27 1 300000 0|
1|~Ukraine TM zone 10|5561|6377|71|0 30 1 300000 0|
1|~Ukraine TM zone 11|5561|6378|71|0 33 1 300000 0|
1|~Ukraine TM zone 12|5561|6379|71|0 36 1 300000 0|
1|~Ukraine TM zone 13|5561|6380|71|0 39 1 300000 0|
4|Cayman Islands National Grid 2011|6135|6390|87|19.3333333333333 -80.5666666666667 19.3333333333333 19.7 2950000 1900000|
2|~Alaska Albers|6318|15021|94|50 -154 55 65 0 0|
1|~Alaska zone 1|6318|15031|100|57 -133.666666666667 323.130102361111 323.130102361111 0.9999 5000000 -5000000|
1|~Alaska zone 2|6318|15032|69|54 -142 0.9999 500000 0|
1|~Alaska zone 3|6318|15033|69|54 -146 0.9999 500000 0|
1|~Alaska zone 4|6318|15034|69|54 -150 0.9999 500000 0|
1|~Alaska zone 5|6318|15035|69|54 -154 0.9999 500000 0|
1|~Alaska zone 6|6318|15036|69|54 -158 0.9999 500000 0|
1|~Alaska zone 7|6318|15037|69|54 -162 0.9999 500000 0|
1|~Alaska zone 8|6318|15038|69|54 -166 0.9999 500000 0|
1|~Alaska zone 9|6318|15039|69|54 -170 0.9999 500000 0|
1|~Alaska zone 10|6318|15040|80|51 -176 53.8333333333333 51.8333333333333 1000000 0|
1|~Arizona Central|6318|10232|69|31 -111.916666666667 0.9999 213360 0|
1|~Arizona Central (ft)|6318|15305|85|31 -111.916666666667 0.9999 700000 0|
1|~Arizona East|6318|10231|69|31 -110.166666666667 0.9999 213360 0|
1|~Arizona East (ft)|6318|15304|85|31 -110.166666666667 0.9999 700000 0|
1|~Arizona West|6318|10233|69|31 -113.75 0.999933333 213360 0|
1|~Arizona West (ft)|6318|15306|85|31 -113.75 0.999933333 700000 0|
1|~Arkansas North|6318|10331|80|34.3333333333333 -92 36.2333333333333 34.9333333333333 400000 0|
1|~Arkansas North (ftUS)|6318|15385|83|34.3333333333333 -92 36.2333333333333 34.9333333333333 1312333.3333 0|
1|~Arkansas South|6318|10332|80|32.6666666666667 -92 34.7666666666667 33.3 400000 400000|
1|~Arkansas South (ftUS)|6318|15386|83|32.6666666666667 -92 34.7666666666667 33.3 1312333.3333 1312333.3333|
1|~California Albers|6318|10420|94|0 -120 34 40.5 0 -4000000|
1|~California zone 1|6318|10431|80|39.3333333333333 -122 41.6666666666667 40 2000000 500000|
1|~California zone 1 (ftUS)|6318|15307|83|39.3333333333333 -122 41.6666666666667 40 6561666.667 1640416.667|
1|~California zone 2|6318|10432|80|37.6666666666667 -122 39.8333333333333 38.3333333333333 2000000 500000|
1|~California zone 2 (ftUS)|6318|15308|83|37.6666666666667 -122 39.8333333333333 38.3333333333333 6561666.667 1640416.667|
1|~California zone 3|6318|10433|80|36.5 -120.5 38.4333333333333 37.0666666666667 2000000 500000|
1|~California zone 3 (ftUS)|6318|15309|83|36.5 -120.5 38.4333333333333 37.0666666666667 6561666.667 1640416.667|
1|~California zone 4|6318|10434|80|35.3333333333333 -119 37.25 36 2000000 500000|
1|~California zone 4 (ftUS)|6318|15310|83|35.3333333333333 -119 37.25 36 6561666.667 1640416.667|
1|~California zone 5|6318|10435|80|33.5 -118 35.4666666666667 34.0333333333333 2000000 500000|
1|~California zone 5 (ftUS)|6318|15311|83|33.5 -118 35.4666666666667 34.0333333333333 6561666.667 1640416.667|
1|~California zone 6|6318|10436|80|32.1666666666667 -116.25 33.8833333333333 32.7833333333333 2000000 500000|
1|~California zone 6 (ftUS)|6318|15312|83|32.1666666666667 -116.25 33.8833333333333 32.7833333333333 6561666.667 1640416.667|
1|~Colorado Central|6318|10532|80|37.8333333333333 -105.5 39.75 38.45 914401.8289 304800.6096|
1|~Colorado Central (ftUS)|6318|15314|83|37.8333333333333 -105.5 39.75 38.45 3000000 1000000|
1|~Colorado North|6318|10531|80|39.3333333333333 -105.5 40.7833333333333 39.7166666666667 914401.8289 304800.6096|
1|~Colorado North (ftUS)|6318|15313|83|39.3333333333333 -105.5 40.7833333333333 39.7166666666667 3000000 1000000|
1|~Colorado South|6318|10533|80|36.6666666666667 -105.5 38.4333333333333 37.2333333333333 914401.8289 304800.6096|
1|~Colorado South (ftUS)|6318|15315|83|36.6666666666667 -105.5 38.4333333333333 37.2333333333333 3000000 1000000|
1|~Connecticut|6318|10630|80|40.8333333333333 -72.75 41.8666666666667 41.2 304800.6096 152400.3048|
1|~Connecticut (ftUS)|6318|15316|83|40.8333333333333 -72.75 41.8666666666667 41.2 1000000 500000|
1|~Delaware|6318|10730|69|38 -75.4166666666667 0.999995 200000 0|
1|~Delaware (ftUS)|6318|15317|86|38 -75.4166666666667 0.999995 656166.667 0|
1|~Florida East|6318|10931|69|24.3333333333333 -81 0.999941177 200000 0|
1|~Florida East (ftUS)|6318|15318|86|24.3333333333333 -81 0.999941177 656166.667 0|
1|~Florida GDL Albers|6318|10934|94|24 -84 24 31.5 400000 0|
1|~Florida North|6318|10933|80|29 -84.5 30.75 29.5833333333333 600000 0|
1|~Florida North (ftUS)|6318|15320|83|29 -84.5 30.75 29.5833333333333 1968500 0|
1|~Florida West|6318|10932|69|24.3333333333333 -82 0.999941177 200000 0|
1|~Florida West (ftUS)|6318|15319|86|24.3333333333333 -82 0.999941177 656166.667 0|
1|~Georgia East|6318|11031|69|30 -82.1666666666667 0.9999 200000 0|
1|~Georgia East (ftUS)|6318|15321|86|30 -82.1666666666667 0.9999 656166.667 0|
1|~Georgia West|6318|11032|69|30 -84.1666666666667 0.9999 700000 0|
1|~Georgia West (ftUS)|6318|15322|86|30 -84.1666666666667 0.9999 2296583.333 0|
1|~Idaho Central|6318|11132|69|41.6666666666667 -114 0.999947368 500000 0|
1|~Idaho Central (ftUS)|6318|15324|86|41.6666666666667 -114 0.999947368 1640416.667 0|
1|~Idaho East|6318|11131|69|41.6666666666667 -112.166666666667 0.999947368 200000 0|
1|~Idaho East (ftUS)|6318|15323|86|41.6666666666667 -112.166666666667 0.999947368 656166.667 0|
1|~Idaho West|6318|11133|69|41.6666666666667 -115.75 0.999933333 800000 0|
1|~Idaho West (ftUS)|6318|15325|86|41.6666666666667 -115.75 0.999933333 2624666.667 0|
1|~Illinois East|6318|11231|69|36.6666666666667 -88.3333333333333 0.999975 300000 0|
1|~Illinois East (ftUS)|6318|15387|86|36.6666666666667 -88.3333333333333 0.999975 984250 0|
1|~Illinois West|6318|11232|69|36.6666666666667 -90.1666666666667 0.999941177 700000 0|
1|~Illinois West (ftUS)|6318|15388|86|36.6666666666667 -90.1666666666667 0.999941177 2296583.3333 0|
1|~Indiana East|6318|11331|69|37.5 -85.6666666666667 0.999966667 100000 250000|
1|~Indiana East (ftUS)|6318|15372|86|37.5 -85.6666666666667 0.999966667 328083.333 820208.333|
1|~Indiana West|6318|11332|69|37.5 -87.0833333333333 0.999966667 900000 250000|
1|~Indiana West (ftUS)|6318|15373|86|37.5 -87.0833333333333 0.999966667 2952750 820208.333|
1|~Iowa North|6318|11431|80|41.5 -93.5 43.2666666666667 42.0666666666667 1500000 1000000|
1|~Iowa North (ftUS)|6318|15377|83|41.5 -93.5 43.2666666666667 42.0666666666667 4921250 3280833.3333|
1|~Iowa South|6318|11432|80|40 -93.5 41.7833333333333 40.6166666666667 500000 0|
1|~Iowa South (ftUS)|6318|15378|83|40 -93.5 41.7833333333333 40.6166666666667 1640416.6667 0|
1|~Kansas North|6318|11531|80|38.3333333333333 -98 39.7833333333333 38.7166666666667 400000 0|
1|~Kansas North (ftUS)|6318|15379|83|38.3333333333333 -98 39.7833333333333 38.7166666666667 1312333.3333 0|
1|~Kansas South|6318|11532|80|36.6666666666667 -98.5 38.5666666666667 37.2666666666667 400000 400000|
1|~Kansas South (ftUS)|6318|15380|83|36.6666666666667 -98.5 38.5666666666667 37.2666666666667 1312333.3333 1312333.3333|
1|~Kentucky North|6318|15303|80|37.5 -84.25 37.9666666666667 38.9666666666667 500000 0|
1|~Kentucky North (ftUS)|6318|15328|83|37.5 -84.25 37.9666666666667 38.9666666666667 1640416.667 0|
1|~Kentucky Single Zone|6318|11630|80|36.3333333333333 -85.75 37.0833333333333 38.6666666666667 1500000 1000000|
1|~Kentucky Single Zone (ftUS)|6318|15375|83|36.3333333333333 -85.75 37.0833333333333 38.6666666666667 4921250 3280833.333|
1|~Kentucky South|6318|11632|80|36.3333333333333 -85.75 37.9333333333333 36.7333333333333 500000 500000|
1|~Kentucky South (ftUS)|6318|15329|83|36.3333333333333 -85.75 37.9333333333333 36.7333333333333 1640416.667 1640416.667|
1|~Louisiana North|6318|11731|80|30.5 -92.5 32.6666666666667 31.1666666666667 1000000 0|
1|~Louisiana North (ftUS)|6318|15391|83|30.5 -92.5 32.6666666666667 31.1666666666667 3280833.3333 0|
1|~Louisiana South|6318|11732|80|28.5 -91.3333333333333 30.7 29.3 1000000 0|
1|~Louisiana South (ftUS)|6318|15392|83|28.5 -91.3333333333333 30.7 29.3 3280833.3333 0|
1|~Maine CS2000 Central|6318|11854|69|43.5 -69.125 0.99998 500000 0|
1|~Maine CS2000 East|6318|11851|69|43.8333333333333 -67.875 0.99998 700000 0|
1|~Maine CS2000 West|6318|11853|69|42.8333333333333 -70.375 0.99998 300000 0|
1|~Maine East|6318|11831|69|43.6666666666667 -68.5 0.9999 300000 0|
1|~Maine East (ftUS)|6318|11833|86|43.6666666666667 -68.5 0.9999 984250 0|
1|~Maine West|6318|11832|69|42.8333333333333 -70.1666666666667 0.999966667 900000 0|
1|~Maine West (ftUS)|6318|11834|86|42.8333333333333 -70.1666666666667 0.999966667 2952750 0|
1|~Maryland|6318|11930|80|37.6666666666667 -77 39.45 38.3 400000 0|
1|~Maryland (ftUS)|6318|15330|83|37.6666666666667 -77 39.45 38.3 1312333.333 0|
1|~Massachusetts Island|6318|12032|80|41 -70.5 41.4833333333333 41.2833333333333 500000 0|
1|~Massachusetts Island (ftUS)|6318|15332|83|41 -70.5 41.4833333333333 41.2833333333333 1640416.667 0|
1|~Massachusetts Mainland|6318|12031|80|41 -71.5 42.6833333333333 41.7166666666667 200000 750000|
1|~Massachusetts Mainland (ftUS)|6318|15331|83|41 -71.5 42.6833333333333 41.7166666666667 656166.667 2460625|
1|~Michigan Central|6318|12142|80|43.3166666666667 -84.3666666666667 45.7 44.1833333333333 6000000 0|
1|~Michigan Central (ft)|6318|15334|87|43.3166666666667 -84.3666666666667 45.7 44.1833333333333 19685039.37 0|
1|~Michigan North|6318|12141|80|44.7833333333333 -87 47.0833333333333 45.4833333333333 8000000 0|
1|~Michigan North (ft)|6318|15333|87|44.7833333333333 -87 47.0833333333333 45.4833333333333 26246719.16 0|
1|~Michigan Oblique Mercator|6318|12150|100|45.3091666666667 -86 337.25556 337.25556 0.9996 2546731.496 -4354009.816|
1|~Michigan South|6318|12143|80|41.5 -84.3666666666667 43.6666666666667 42.1 4000000 0|
1|~Michigan South (ft)|6318|15335|87|41.5 -84.3666666666667 43.6666666666667 42.1 13123359.58 0|
1|~Minnesota Central|6318|12232|80|45 -94.25 47.05 45.6166666666667 800000 100000|
1|~Minnesota Central (ftUS)|6318|12235|83|45 -94.25 47.05 45.6166666666667 2624666.6667 328083.3333|
1|~Minnesota North|6318|12231|80|46.5 -93.1 48.6333333333333 47.0333333333333 800000 100000|
1|~Minnesota North (ftUS)|6318|12234|83|46.5 -93.1 48.6333333333333 47.0333333333333 2624666.6667 328083.3333|
1|~Minnesota South|6318|12233|80|43 -94 45.2166666666667 43.7833333333333 800000 100000|
1|~Minnesota South (ftUS)|6318|12236|83|43 -94 45.2166666666667 43.7833333333333 2624666.6667 328083.3333|
1|~Mississippi East|6318|12331|69|29.5 -88.8333333333333 0.99995 300000 0|
1|~Mississippi East (ftUS)|6318|15336|86|29.5 -88.8333333333333 0.99995 984250 0|
1|~Mississippi TM|6318|3813|69|32.5 -89.75 0.9998335 500000 1300000|
1|~Mississippi West|6318|12332|69|29.5 -90.3333333333333 0.99995 700000 0|
1|~Mississippi West (ftUS)|6318|15337|86|29.5 -90.3333333333333 0.99995 2296583.333 0|
1|~Missouri Central|6318|12432|69|35.8333333333333 -92.5 0.999933333 500000 0|
1|~Missouri East|6318|12431|69|35.8333333333333 -90.5 0.999933333 250000 0|
1|~Missouri West|6318|12433|69|36.1666666666667 -94.5 0.999941177 850000 0|
1|~Montana|6318|12530|80|44.25 -109.5 49 45 600000 0|
1|~Montana (ft)|6318|15338|87|44.25 -109.5 49 45 1968503.937 0|
1|~Nebraska|6318|12630|80|39.8333333333333 -100 43 40 500000 0|
1|NAD83(2011) / Nebraska (ftUS)|4759|15396|83|39.8333333333333 -100 43 40 1640416.6667 0|1
1|~Nevada Central|6318|12732|69|34.75 -116.666666666667 0.9999 500000 6000000|
1|~Nevada Central (ftUS)|6318|15382|86|34.75 -116.666666666667 0.9999 1640416.6667 19685000|
1|~Nevada East|6318|12731|69|34.75 -115.583333333333 0.9999 200000 8000000|
1|~Nevada East (ftUS)|6318|15381|86|34.75 -115.583333333333 0.9999 656166.6667 26246666.6667|
1|~Nevada West|6318|12733|69|34.75 -118.583333333333 0.9999 800000 4000000|
1|~Nevada West (ftUS)|6318|15383|86|34.75 -118.583333333333 0.9999 2624666.6667 13123333.3333|
1|~New Hampshire|6318|12830|69|42.5 -71.6666666666667 0.999966667 300000 0|
1|~New Hampshire (ftUS)|6318|15389|86|42.5 -71.6666666666667 0.999966667 984250 0|
1|~New Jersey|6318|12930|69|38.8333333333333 -74.5 0.9999 150000 0|
1|~New Jersey (ftUS)|6318|15384|86|38.8333333333333 -74.5 0.9999 492125 0|
1|~New Mexico Central|6318|13032|69|31 -106.25 0.9999 500000 0|
1|~New Mexico Central (ftUS)|6318|15340|86|31 -106.25 0.9999 1640416.667 0|
1|~New Mexico East|6318|13031|69|31 -104.333333333333 0.999909091 165000 0|
1|~New Mexico East (ftUS)|6318|15339|86|31 -104.333333333333 0.999909091 541337.5 0|
1|~New Mexico West|6318|13033|69|31 -107.833333333333 0.999916667 830000 0|
1|~New Mexico West (ftUS)|6318|15341|86|31 -107.833333333333 0.999916667 2723091.667 0|
1|~New York Central|6318|13132|69|40 -76.5833333333333 0.9999375 250000 0|
1|~New York Central (ftUS)|6318|15343|86|40 -76.5833333333333 0.9999375 820208.333 0|
1|~New York East|6318|13131|69|38.8333333333333 -74.5 0.9999 150000 0|
1|~New York East (ftUS)|6318|15342|86|38.8333333333333 -74.5 0.9999 492125 0|
1|~New York Long Island|6318|13134|80|40.1666666666667 -74 41.0333333333333 40.6666666666667 300000 0|
1|~New York Long Island (ftUS)|6318|15345|83|40.1666666666667 -74 41.0333333333333 40.6666666666667 984250 0|
1|~New York West|6318|13133|69|40 -78.5833333333333 0.9999375 350000 0|
1|~New York West (ftUS)|6318|15344|86|40 -78.5833333333333 0.9999375 1148291.667 0|
1|~North Carolina|6318|13230|80|33.75 -79 36.1666666666667 34.3333333333333 609601.22 0|
1|~North Carolina (ftUS)|6318|15346|83|33.75 -79 36.1666666666667 34.3333333333333 2000000 0|
1|~North Dakota North|6318|13331|80|47 -100.5 48.7333333333333 47.4333333333333 600000 0|
1|~North Dakota North (ft)|6318|15347|87|47 -100.5 48.7333333333333 47.4333333333333 1968503.937 0|
1|~North Dakota South|6318|13332|80|45.6666666666667 -100.5 47.4833333333333 46.1833333333333 600000 0|
1|~North Dakota South (ft)|6318|15348|87|45.6666666666667 -100.5 47.4833333333333 46.1833333333333 1968503.937 0|
1|~Ohio North|6318|13431|80|39.6666666666667 -82.5 41.7 40.4333333333333 600000 0|
1|~Ohio North (ftUS)|6318|13433|83|39.6666666666667 -82.5 41.7 40.4333333333333 1968500 0|
1|~Ohio South|6318|13432|80|38 -82.5 40.0333333333333 38.7333333333333 600000 0|
1|~Ohio South (ftUS)|6318|13434|83|38 -82.5 40.0333333333333 38.7333333333333 1968500 0|
1|~Oklahoma North|6318|13531|80|35 -98 36.7666666666667 35.5666666666667 600000 0|
1|~Oklahoma North (ftUS)|6318|15349|83|35 -98 36.7666666666667 35.5666666666667 1968500 0|
1|~Oklahoma South|6318|13532|80|33.3333333333333 -98 35.2333333333333 33.9333333333333 600000 0|
1|~Oklahoma South (ftUS)|6318|15350|83|33.3333333333333 -98 35.2333333333333 33.9333333333333 1968500 0|
1|~Oregon LCC (m)|6318|13633|80|41.75 -120.5 43 45.5 400000 0|
1|~Oregon GIC Lambert (ft)|6318|15374|87|41.75 -120.5 43 45.5 1312335.958 0|
1|~Oregon North|6318|13631|80|43.6666666666667 -120.5 46 44.3333333333333 2500000 0|
1|~Oregon North (ft)|6318|15351|87|43.6666666666667 -120.5 46 44.3333333333333 8202099.738 0|
1|~Oregon South|6318|13632|80|41.6666666666667 -120.5 44 42.3333333333333 1500000 0|
1|~Oregon South (ft)|6318|15352|87|41.6666666666667 -120.5 44 42.3333333333333 4921259.843 0|
1|~Pennsylvania North|6318|13731|80|40.1666666666667 -77.75 41.95 40.8833333333333 600000 0|
1|~Pennsylvania North (ftUS)|6318|15353|83|40.1666666666667 -77.75 41.95 40.8833333333333 1968500 0|
1|~Pennsylvania South|6318|13732|80|39.3333333333333 -77.75 40.9666666666667 39.9333333333333 600000 0|
1|~Pennsylvania South (ftUS)|6318|15354|83|39.3333333333333 -77.75 40.9666666666667 39.9333333333333 1968500 0|
1|~Puerto Rico and Virgin Is.|6318|15230|80|17.8333333333333 -66.4333333333333 18.4333333333333 18.0333333333333 200000 200000|
1|~Rhode Island|6318|13830|69|41.0833333333333 -71.5 0.99999375 100000 0|
1|~Rhode Island (ftUS)|6318|15390|86|41.0833333333333 -71.5 0.99999375 328083.3333 0|
1|~South Carolina|6318|13930|80|31.8333333333333 -81 34.8333333333333 32.5 609600 0|
1|~South Carolina (ft)|6318|15355|87|31.8333333333333 -81 34.8333333333333 32.5 2000000 0|
1|~South Dakota North|6318|14031|80|43.8333333333333 -100 45.6833333333333 44.4166666666667 600000 0|
1|~South Dakota North (ftUS)|6318|15394|83|43.8333333333333 -100 45.6833333333333 44.4166666666667 1968500 0|
1|~South Dakota South|6318|14032|80|42.3333333333333 -100.333333333333 44.4 42.8333333333333 600000 0|
1|~South Dakota South (ftUS)|6318|15395|83|42.3333333333333 -100.333333333333 44.4 42.8333333333333 1968500 0|
1|~Tennessee|6318|14130|80|34.3333333333333 -86 36.4166666666667 35.25 600000 0|
1|~Tennessee (ftUS)|6318|15356|83|34.3333333333333 -86 36.4166666666667 35.25 1968500 0|
1|~Texas Central|6318|14233|80|29.6666666666667 -100.333333333333 31.8833333333333 30.1166666666667 700000 3000000|
1|~Texas Central (ftUS)|6318|15359|83|29.6666666666667 -100.333333333333 31.8833333333333 30.1166666666667 2296583.333 9842500|
1|~Texas Centric Albers Equal Area|6318|14254|94|18 -100 27.5 35 1500000 6000000|
1|~Texas Centric Lambert Conformal|6318|14253|80|18 -100 27.5 35 1500000 5000000|
1|~Texas North|6318|14231|80|34 -101.5 36.1833333333333 34.65 200000 1000000|
1|~Texas North (ftUS)|6318|15357|83|34 -101.5 36.1833333333333 34.65 656166.667 3280833.333|
1|~Texas North Central|6318|14232|80|31.6666666666667 -98.5 33.9666666666667 32.1333333333333 600000 2000000|
1|~Texas North Central (ftUS)|6318|15358|83|31.6666666666667 -98.5 33.9666666666667 32.1333333333333 1968500 6561666.667|
1|~Texas South|6318|14235|80|25.6666666666667 -98.5 27.8333333333333 26.1666666666667 300000 5000000|
1|~Texas South (ftUS)|6318|15361|83|25.6666666666667 -98.5 27.8333333333333 26.1666666666667 984250 16404166.667|
1|~Texas South Central|6318|14234|80|27.8333333333333 -99 30.2833333333333 28.3833333333333 600000 4000000|
1|~Texas South Central (ftUS)|6318|15360|83|27.8333333333333 -99 30.2833333333333 28.3833333333333 1968500 13123333.333|
1|~Vermont|6318|14430|69|42.5 -72.5 0.999964286 500000 0|
1|~Vermont (ftUS)|6318|5645|86|42.5 -72.5 0.999964286 1640416.6667 0|
1|~Virginia Lambert|6318|3967|80|36 -79.5 37 39.5 0 0|
1|~Virginia North|6318|14531|80|37.6666666666667 -78.5 39.2 38.0333333333333 3500000 2000000|
1|~Virginia North (ftUS)|6318|15365|83|37.6666666666667 -78.5 39.2 38.0333333333333 11482916.667 6561666.667|
1|~Virginia South|6318|14532|80|36.3333333333333 -78.5 37.9666666666667 36.7666666666667 3500000 1000000|
1|~Virginia South (ftUS)|6318|15366|83|36.3333333333333 -78.5 37.9666666666667 36.7666666666667 11482916.667 3280833.333|
1|~Washington North|6318|14631|80|47 -120.833333333333 48.7333333333333 47.5 500000 0|
1|~Washington North (ftUS)|6318|15367|83|47 -120.833333333333 48.7333333333333 47.5 1640416.667 0|
1|~Washington South|6318|14632|80|45.3333333333333 -120.5 47.3333333333333 45.8333333333333 500000 0|
1|~Washington South (ftUS)|6318|15368|83|45.3333333333333 -120.5 47.3333333333333 45.8333333333333 1640416.667 0|
1|~West Virginia North|6318|14731|80|38.5 -79.5 40.25 39 600000 0|
1|~West Virginia North (ftUS)|6318|14735|83|38.5 -79.5 40.25 39 1968500 0|
1|~West Virginia South|6318|14732|80|37 -81 38.8833333333333 37.4833333333333 600000 0|
1|~West Virginia South (ftUS)|6318|14736|83|37 -81 38.8833333333333 37.4833333333333 1968500 0|
1|NAD83(2011) / Wisconsin Central|4759|14832|80|43.8333333333333 -90 45.5 44.25 600000 0|1
1|~Wisconsin Central (ftUS)|6318|15370|83|43.8333333333333 -90 45.5 44.25 1968500 0|
1|~Wisconsin North|6318|14831|80|45.1666666666667 -90 46.7666666666667 45.5666666666667 600000 0|
1|~Wisconsin North (ftUS)|6318|15369|83|45.1666666666667 -90 46.7666666666667 45.5666666666667 1968500 0|
1|~Wisconsin South|6318|14833|80|42 -90 44.0666666666667 42.7333333333333 600000 0|
1|~Wisconsin South (ftUS)|6318|15371|83|42 -90 44.0666666666667 42.7333333333333 1968500 0|
1|~Wisconsin Transverse Mercator|6318|14841|69|0 -90 0.9996 520000 -4480000|
1|~Wyoming East|6318|14931|69|40.5 -105.166666666667 0.9999375 200000 0|
1|~Wyoming East (ftUS)|6318|14935|86|40.5 -105.166666666667 0.9999375 656166.6667 0|
1|~Wyoming East Central|6318|14932|69|40.5 -107.333333333333 0.9999375 400000 100000|
1|~Wyoming East Central (ftUS)|6318|14936|86|40.5 -107.333333333333 0.9999375 1312333.3333 328083.3333|
1|~Wyoming West|6318|14934|69|40.5 -110.083333333333 0.9999375 800000 100000|
1|~Wyoming West (ftUS)|6318|14938|86|40.5 -110.083333333333 0.9999375 2624666.6667 328083.3333|
1|~Wyoming West Central|6318|14933|69|40.5 -108.75 0.9999375 600000 0|
1|~Wyoming West Central (ftUS)|6318|14937|86|40.5 -108.75 0.9999375 1968500 0|
1|~Utah Central|6318|14332|80|38.3333333333333 -111.5 40.65 39.0166666666667 500000 2000000|
1|~Utah North|6318|14331|80|40.3333333333333 -111.5 41.7833333333333 40.7166666666667 500000 1000000|
1|~Utah South|6318|14333|80|36.6666666666667 -111.5 38.35 37.2166666666667 500000 3000000|
1|~Quebec Lambert|4617|19944|80|44 -68.5 60 46 0 0|
1|~Quebec Albers|4269|6645|94|44 -68.5 60 46 0 0|
1|~Quebec Albers|4617|6645|94|44 -68.5 60 46 0 0|
1|~Utah Central (ftUS)|6318|15298|83|38.3333333333333 -111.5 40.65 39.0166666666667 1640416.6667 6561666.6667|
1|~Utah North (ftUS)|6318|15297|83|40.3333333333333 -111.5 41.7833333333333 40.7166666666667 1640416.6667 3280833.3333|
1|~Utah South (ftUS)|6318|15299|83|36.6666666666667 -111.5 38.35 37.2166666666667 1640416.6667 9842500|
1|~Hawaii zone 1|6322|15131|69|18.8333333333333 -155.5 0.999966667 500000 0|
1|~Hawaii zone 2|6322|15132|69|20.3333333333333 -156.666666666667 0.999966667 500000 0|
1|~Hawaii zone 3|6322|15133|69|21.1666666666667 -158 0.99999 500000 0|
1|~Hawaii zone 4|6322|15134|69|21.8333333333333 -159.5 0.99999 500000 0|
1|~Hawaii zone 5|6322|15135|69|21.6666666666667 -160.166666666667 1 500000 0|
1|~Hawaii zone 3 (ftUS)|6322|15138|86|21.1666666666667 -158 0.99999 1640416.6667 0|
1|~UTM zone 4N|6322|16004|69|0 -159 0.9996 500000 0|
1|~UTM zone 5N|6322|16005|69|0 -153 0.9996 500000 0|
1|~UTM zone 2S|6322|16102|69|0 -171 0.9996 500000 10000000|
1|~Guam Map Grid|6325|4325|69|13.5 144.75 1 100000 200000|
9|~Iraq National Grid|4743|19907|69|29.0262683333333 46.5 0.9994 800000 0|
23|~Japan Plane Rectangular CS I|6668|17801|71|33 129.5 0.9999 0 0|
1|~Japan Plane Rectangular CS II|6668|17802|71|33 131 0.9999 0 0|
1|~Japan Plane Rectangular CS III|6668|17803|71|36 132.166666666667 0.9999 0 0|
1|~Japan Plane Rectangular CS IV|6668|17804|71|33 133.5 0.9999 0 0|
1|~Japan Plane Rectangular CS V|6668|17805|71|36 134.333333333333 0.9999 0 0|
1|~Japan Plane Rectangular CS VI|6668|17806|71|36 136 0.9999 0 0|
1|~Japan Plane Rectangular CS VII|6668|17807|71|36 137.166666666667 0.9999 0 0|
1|~Japan Plane Rectangular CS VIII|6668|17808|71|36 138.5 0.9999 0 0|
1|~Japan Plane Rectangular CS IX|6668|17809|71|36 139.833333333333 0.9999 0 0|
1|~Japan Plane Rectangular CS X|6668|17810|71|40 140.833333333333 0.9999 0 0|
1|~Japan Plane Rectangular CS XI|6668|17811|71|44 140.25 0.9999 0 0|
1|~Japan Plane Rectangular CS XII|6668|17812|71|44 142.25 0.9999 0 0|
1|~Japan Plane Rectangular CS XIII|6668|17813|71|44 144.25 0.9999 0 0|
1|~Japan Plane Rectangular CS XIV|6668|17814|71|26 142 0.9999 0 0|
1|~Japan Plane Rectangular CS XV|6668|17815|71|26 127.5 0.9999 0 0|
1|~Japan Plane Rectangular CS XVI|6668|17816|71|26 124 0.9999 0 0|
1|~Japan Plane Rectangular CS XVII|6668|17817|71|26 131 0.9999 0 0|
1|~Japan Plane Rectangular CS XVIII|6668|17818|71|20 136 0.9999 0 0|
1|~Japan Plane Rectangular CS XIX|6668|17819|71|26 154 0.9999 0 0|
1|~UTM zone 51N|6668|16051|69|0 123 0.9996 500000 0|
1|~UTM zone 52N|6668|16052|69|0 129 0.9996 500000 0|
1|~UTM zone 53N|6668|16053|69|0 135 0.9996 500000 0|
1|~UTM zone 54N|6668|16054|69|0 141 0.9996 500000 0|
1|~UTM zone 55N|6668|16055|69|0 147 0.9996 500000 0|
11|~TM 60 SW|4326|6702|69|0 -60 0.9996 500000 10000000|
4|~UTM zone 32N (N-E)|6706|16032|71|0 9 0.9996 500000 0|
1|~UTM zone 33N (N-E)|6706|16033|71|0 15 0.9996 500000 0|
1|~UTM zone 34N (N-E)|6706|16034|71|0 21 0.9996 500000 0|
11|~CIG92|4326|6716|69|0 105.625 1.000024 50000 1300000|
1|~CIG94|4283|6717|69|0 105.625 1.00002514 50000 1300000|
1|~CKIG92|4326|6718|69|0 96.875 1 50000 1400000|
1|~CKIG94|4283|6719|69|0 96.875 0.99999387 50000 1500000|
9|~MGA zone 41|4283|6725|69|0 63 0.9996 500000 10000000|1
1|~MGA zone 42|4283|6726|69|0 69 0.9996 500000 10000000|1
1|~MGA zone 43|4283|6727|69|0 75 0.9996 500000 10000000|1
1|~MGA zone 44|4283|6728|69|0 81 0.9996 500000 10000000|1
1|~MGA zone 46|4283|6729|69|0 93 0.9996 500000 10000000|
1|~MGA zone 47|4283|6730|69|0 99 0.9996 500000 10000000|
1|~MGA zone 59|4283|6731|69|0 171 0.9996 500000 10000000|
46|~Oregon Baker zone (m)|6783|6741|69|44.5 -117.833333333333 1.00016 40000 0|
1|~Oregon Baker zone (ft)|6783|6742|85|44.5 -117.833333333333 1.00016 131233.5958 0|
1|~Oregon Baker zone (m)|6318|6741|69|44.5 -117.833333333333 1.00016 40000 0|
1|~Oregon Baker zone (ft)|6318|6742|85|44.5 -117.833333333333 1.00016 131233.5958 0|
1|~Oregon Bend-Klamath Falls zone (m)|6783|6743|69|41.75 -121.75 1.0002 80000 0|
1|~Oregon Bend-Klamath Falls zone (ft)|6783|6744|85|41.75 -121.75 1.0002 262467.1916 0|
1|~Oregon Bend-Klamath Falls zone (m)|6318|6743|69|41.75 -121.75 1.0002 80000 0|
1|~Oregon Bend-Klamath Falls zone (ft)|6318|6744|85|41.75 -121.75 1.0002 262467.1916 0|
1|~Oregon Bend-Redmond-Prineville zone (m)|6783|6745|74|44.6666666666667 -121.25 1.00012 80000 130000|
1|~Oregon Bend-Redmond-Prineville zone (ft)|6783|6746|124|44.6666666666667 -121.25 1.00012 262467.1916 426509.1864|
1|~Oregon Bend-Redmond-Prineville zone (m)|6318|6745|74|44.6666666666667 -121.25 1.00012 80000 130000|
1|~Oregon Bend-Redmond-Prineville zone (ft)|6318|6746|124|44.6666666666667 -121.25 1.00012 262467.1916 426509.1864|
1|~Oregon Bend-Burns zone (m)|6783|6747|74|43.6666666666667 -119.75 1.0002 120000 60000|
1|~Oregon Bend-Burns zone (ft)|6783|6748|124|43.6666666666667 -119.75 1.0002 393700.7874 196850.3937|
1|~Oregon Bend-Burns zone (m)|6318|6747|74|43.6666666666667 -119.75 1.0002 120000 60000|
1|~Oregon Bend-Burns zone (ft)|6318|6748|124|43.6666666666667 -119.75 1.0002 393700.7874 196850.3937|
1|~Oregon Canyonville-Grants Pass zone (m)|6783|6749|69|42.5 -123.333333333333 1.00007 40000 0|
1|~Oregon Canyonville-Grants Pass zone (ft)|6783|6750|85|42.5 -123.333333333333 1.00007 131233.5958 0|
1|~Oregon Canyonville-Grants Pass zone (m)|6318|6749|69|42.5 -123.333333333333 1.00007 40000 0|
1|~Oregon Canyonville-Grants Pass zone (ft)|6318|6750|85|42.5 -123.333333333333 1.00007 131233.5958 0|
1|~Oregon Columbia River East zone (m)|6783|6751|74|45.6666666666667 -120.5 1.000008 150000 30000|
1|~Oregon Columbia River East zone (ft)|6783|6752|124|45.6666666666667 -120.5 1.000008 492125.9843 98425.1969|
1|~Oregon Columbia River East zone (m)|6318|6751|74|45.6666666666667 -120.5 1.000008 150000 30000|
1|~Oregon Columbia River East zone (ft)|6318|6752|124|45.6666666666667 -120.5 1.000008 492125.9843 98425.1969|
1|~Oregon Columbia River West zone (m)|6783|6753|100|45.9166666666667 -123 295 295 1 7000000 -3000000|
1|~Oregon Columbia River West zone (ft)|6783|6754|125|45.9166666666667 -123 295 295 1 22965879.2651 -9842519.685|
1|~Oregon Columbia River West zone (m)|6318|6753|100|45.9166666666667 -123 295 295 1 7000000 -3000000|
1|~Oregon Columbia River West zone (ft)|6318|6754|125|45.9166666666667 -123 295 295 1 22965879.2651 -9842519.685|
1|~Oregon Cottage Grove-Canyonville zone (m)|6783|6755|69|42.8333333333333 -123.333333333333 1.000023 50000 0|
1|~Oregon Cottage Grove-Canyonville zone (ft)|6783|6756|85|42.8333333333333 -123.333333333333 1.000023 164041.9948 0|
1|~Oregon Cottage Grove-Canyonville zone (m)|6318|6755|69|42.8333333333333 -123.333333333333 1.000023 50000 0|
1|~Oregon Cottage Grove-Canyonville zone (ft)|6318|6756|85|42.8333333333333 -123.333333333333 1.000023 164041.9948 0|
1|~Oregon Dufur-Madras zone (m)|6783|6757|69|44.5 -121 1.00011 80000 0|
1|~Oregon Dufur-Madras zone (ft)|6783|6758|85|44.5 -121 1.00011 262467.1916 0|
1|~Oregon Dufur-Madras zone (m)|6318|6757|69|44.5 -121 1.00011 80000 0|
1|~Oregon Dufur-Madras zone (ft)|6318|6758|85|44.5 -121 1.00011 262467.1916 0|
1|~Oregon Eugene zone (m)|6783|6759|69|43.75 -123.166666666667 1.000015 50000 0|
1|~Oregon Eugene zone (ft)|6783|6760|85|43.75 -123.166666666667 1.000015 164041.9948 0|
1|~Oregon Eugene zone (m)|6318|6759|69|43.75 -123.166666666667 1.000015 50000 0|
1|~Oregon Eugene zone (ft)|6318|6760|85|43.75 -123.166666666667 1.000015 164041.9948 0|
1|~Oregon Grants Pass-Ashland zone (m)|6783|6761|69|41.75 -123.333333333333 1.000043 50000 0|
1|~Oregon Grants Pass-Ashland zone (ft)|6783|6762|85|41.75 -123.333333333333 1.000043 164041.9948 0|
1|~Oregon Grants Pass-Ashland zone (m)|6318|6761|69|41.75 -123.333333333333 1.000043 50000 0|
1|~Oregon Grants Pass-Ashland zone (ft)|6318|6762|85|41.75 -123.333333333333 1.000043 164041.9948 0|
1|~Oregon Gresham-Warm Springs zone (m)|6783|6763|69|45 -122.333333333333 1.00005 10000 0|
1|~Oregon Gresham-Warm Springs zone (ft)|6783|6764|85|45 -122.333333333333 1.00005 32808.399 0|
1|~Oregon Gresham-Warm Springs zone (m)|6318|6763|69|45 -122.333333333333 1.00005 10000 0|
1|~Oregon Gresham-Warm Springs zone (ft)|6318|6764|85|45 -122.333333333333 1.00005 32808.399 0|
1|~Oregon La Grande zone (m)|6783|6765|69|45 -118 1.00013 40000 0|
1|~Oregon La Grande zone (ft)|6783|6766|85|45 -118 1.00013 131233.5958 0|
1|~Oregon La Grande zone (m)|6318|6765|69|45 -118 1.00013 40000 0|
1|~Oregon La Grande zone (ft)|6318|6766|85|45 -118 1.00013 131233.5958 0|
1|~Oregon Ontario zone (m)|6783|6767|69|43.25 -117 1.0001 80000 0|
1|~Oregon Ontario zone (ft)|6783|6768|85|43.25 -117 1.0001 262467.1916 0|
1|~Oregon Ontario zone (m)|6318|6767|69|43.25 -117 1.0001 80000 0|
1|~Oregon Ontario zone (ft)|6318|6768|85|43.25 -117 1.0001 262467.1916 0|
1|~Oregon Coast zone (m)|6783|6769|100|44.75 -124.05 5 5 1 -300000 -4600000|
1|~Oregon Coast zone (ft)|6783|6770|125|44.75 -124.05 5 5 1 -984251.9685 -15091863.5171|
1|~Oregon Coast zone (m)|6318|6769|100|44.75 -124.05 5 5 1 -300000 -4600000|
1|~Oregon Coast zone (ft)|6318|6770|125|44.75 -124.05 5 5 1 -984251.9685 -15091863.5171|
1|~Oregon Pendleton zone (m)|6783|6771|69|45.25 -119.166666666667 1.000045 60000 0|
1|~Oregon Pendleton zone (ft)|6783|6772|85|45.25 -119.166666666667 1.000045 196850.3937 0|
1|~Oregon Pendleton zone (m)|6318|6771|69|45.25 -119.166666666667 1.000045 60000 0|
1|~Oregon Pendleton zone (ft)|6318|6772|85|45.25 -119.166666666667 1.000045 196850.3937 0|
1|~Oregon Pendleton-La Grande zone (m)|6783|6773|69|45.0833333333333 -118.333333333333 1.000175 30000 0|
1|~Oregon Pendleton-La Grande zone (ft)|6783|6774|85|45.0833333333333 -118.333333333333 1.000175 98425.1969 0|
1|~Oregon Pendleton-La Grande zone (m)|6318|6773|69|45.0833333333333 -118.333333333333 1.000175 30000 0|
1|~Oregon Pendleton-La Grande zone (ft)|6318|6774|85|45.0833333333333 -118.333333333333 1.000175 98425.1969 0|
1|~Oregon Portland zone (m)|6783|6775|74|45.5 -122.75 1.000002 100000 50000|
1|~Oregon Portland zone (ft)|6783|6776|124|45.5 -122.75 1.000002 328083.9895 164041.9948|
1|~Oregon Portland zone (m)|6318|6775|74|45.5 -122.75 1.000002 100000 50000|
1|~Oregon Portland zone (ft)|6318|6776|124|45.5 -122.75 1.000002 328083.9895 164041.9948|
1|~Oregon Salem zone (m)|6783|6777|69|44.3333333333333 -123.083333333333 1.00001 50000 0|
1|~Oregon Salem zone (ft)|6783|6778|85|44.3333333333333 -123.083333333333 1.00001 164041.9948 0|
1|~Oregon Salem zone (m)|6318|6777|69|44.3333333333333 -123.083333333333 1.00001 50000 0|
1|~Oregon Salem zone (ft)|6318|6778|85|44.3333333333333 -123.083333333333 1.00001 164041.9948 0|
1|~Oregon Santiam Pass zone (m)|6783|6779|69|44.0833333333333 -122.5 1.000155 0 0|
1|~Oregon Santiam Pass zone (ft)|6783|6780|85|44.0833333333333 -122.5 1.000155 0 0|
1|~Oregon Santiam Pass zone (m)|6318|6779|69|44.0833333333333 -122.5 1.000155 0 0|
1|~Oregon Santiam Pass zone (ft)|6318|6780|85|44.0833333333333 -122.5 1.000155 0 0|
4|~Oregon LCC (m)|6783|13633|80|41.75 -120.5 43 45.5 400000 0|
1|~Oregon GIC Lambert (ft)|6783|15374|87|41.75 -120.5 43 45.5 1312335.958 0|
2|~Albania TM 2010|4258|6869|71|0 20 1 500000 0|
5|~Italy zone (N-E)|6706|6877|71|0 12 0.9985 7000000 0|
1|~Zone 12 (N-E)|6706|6878|71|0 12 1 3000000 0|
3|~Wisconsin Central|6318|14832|80|43.8333333333333 -90 45.5 44.25 600000 0|
1|~Nebraska (ftUS)|6318|15396|83|39.8333333333333 -100 43 40 1640416.6667 0|
4|~Oregon North|6783|13631|80|43.6666666666667 -120.5 46 44.3333333333333 2500000 0|
1|~Oregon North (ft)|6783|15351|87|43.6666666666667 -120.5 46 44.3333333333333 8202099.738 0|
1|~Oregon South|6783|13632|80|41.6666666666667 -120.5 44 42.3333333333333 1500000 0|
1|~Oregon South (ft)|6783|15352|87|41.6666666666667 -120.5 44 42.3333333333333 4921259.843 0|
28|~UTM zone 40N|6892|16040|69|0 57 0.9996 500000 0|
7|~Kansas LCC|4269|6920|80|36 -98.25 39.5 37.5 400000 0|
1|~Kansas LCC (ftUS)|4269|6921|83|36 -98.25 39.5 37.5 1312333.3333 0|
1|~Kansas LCC|6318|6920|80|36 -98.25 39.5 37.5 400000 0|
1|~Kansas LCC (ftUS)|6318|6921|83|36 -98.25 39.5 37.5 1312333.3333 0|
6|~NSIDC EASE-Grid 2.0 North|4326|6929|106|90 0 0 0|
1|~NSIDC EASE-Grid 2.0 South|4326|6930|107|-90 0 0 0|
1|~NSIDC EASE-Grid 2.0 Global|4326|6928|108|30 0 0 0|
23|~TM-3 zone 481|4756|6952|69|0 102 0.9999 0 500000|1
1|~TM-3 zone 482|4756|6953|69|0 105 0.9999 0 500000|1
1|~TM-3 zone 491|4756|6954|69|0 108 0.9999 0 500000|1
1|~TM-3 Da Nang zone|4756|6955|69|0 107.75 0.9999 0 500000|1
3|~Albania LCC 2010|4258|6961|96|41 20 39 43 0 0|
22|Israeli Grid 05|6983|18204|69|31.7343936111111 35.2045169444444 1.0000067 219529.584 626907.39|
7|Israeli Grid 05/12|6990|18204|69|31.7343936111111 35.2045169444444 1.0000067 219529.584 626907.39|
5|~San Francisco CS13|6318|6994|69|37.75 -122.45 1.000007E-06 48000 24000|1
1|~San Francisco CS13 (ftUS)|6318|6995|86|37.75 -122.45 1.000007E-06 157480 78740|1
8|~UTM zone 37N|4744|16037|69|0 39 0.9996 500000 0|
1|~UTM zone 38N|4744|16038|69|0 45 0.9996 500000 0|
1|~UTM zone 39N|4744|16039|69|0 51 0.9996 500000 0|
50|~IaRCS zone 1|6318|7043|81|43.2 -95.25 1.000052 11500000 9600000|
1|~IaRCS zone 2|6318|7044|81|43.1666666666667 -92.75 1.000043 12500000 9800000|
1|~IaRCS zone 3|6318|7045|86|40.25 -91.2 1.000035 13500000 8300000|
1|~IaRCS zone 4|6318|7046|81|42.5333333333333 -94.8333333333333 1.000045 14500000 8600000|
1|~IaRCS zone 5|6318|7047|81|42.65 -92.25 1.000032 15500000 8900000|
1|~IaRCS zone 6|6318|7048|86|40.25 -95.7333333333333 1.000039 16500000 6600000|
1|~IaRCS zone 7|6318|7049|86|40.25 -94.6333333333333 1.000045 17500000 6800000|
1|~IaRCS zone 8|6318|7050|86|40.25 -93.7166666666667 1.000033 18500000 7000000|
1|~IaRCS zone 9|6318|7051|86|40.25 -92.8166666666667 1.000027 19500000 7200000|
1|~IaRCS zone 10|6318|7052|81|41.8333333333333 -91.6666666666667 1.00002 20500000 8000000|
1|~IaRCS zone 11|6318|7053|86|40.25 -90.5333333333333 1.000027 21500000 7600000|
1|~IaRCS zone 12|6318|7054|81|40.9166666666667 -93.75 1.000037 22500000 6200000|
1|~IaRCS zone 13|6318|7055|86|40.25 -91.9166666666667 1.00002 23500000 6400000|
1|~IaRCS zone 14|6318|7056|86|40.25 -91.25 1.000018 24500000 6200000|
4|~UTM zone 37S|7073|16137|69|0 39 0.9996 500000 10000000|
1|~UTM zone 38S|7073|16138|69|0 45 0.9996 500000 10000000|
1|~UTM zone 39S|7073|16139|69|0 51 0.9996 500000 10000000|
1|~UTM zone 40S|7073|16140|69|0 57 0.9996 500000 10000000|
1|~UTM zone 41S|7073|16141|69|0 63 0.9996 500000 10000000|
1|~UTM zone 42S|7073|16142|69|0 69 0.9996 500000 10000000|
1|~UTM zone 43S|7073|16143|69|0 75 0.9996 500000 10000000|
1|~UTM zone 44S|7073|16144|69|0 81 0.9996 500000 10000000|
1|~Terre Adelie Polar Stereographic|7073|19983|126|-67 140 300000 200000|1
27|~RMTCRS St Mary (m)|6318|7089|69|48.5 -112.5 1.00016 150000 0|
1|~RMTCRS Blackfeet (m)|6318|7091|69|48 -112.5 1.00019 100000 0|
1|~RMTCRS Milk River (m)|6318|7093|74|48.5 -111 1.000145 150000 200000|
1|~RMTCRS Fort Belknap (m)|6318|7095|74|48.5 -108.5 1.00012 200000 150000|
1|~RMTCRS Fort Peck Assiniboine (m)|6318|7097|74|48.3333333333333 -105.5 1.00012 200000 100000|
1|~RMTCRS Fort Peck Sioux (m)|6318|7099|74|48.3333333333333 -105.5 1.00009 100000 50000|
1|~RMTCRS Crow (m)|6318|7101|69|44.75 -107.75 1.000148 200000 0|
1|~RMTCRS Bobcat (m)|6318|7103|74|46.25 -111.25 1.000185 100000 100000|
1|~RMTCRS Billings (m)|6318|7105|74|45.7833333333333 -108.416666666667 1.0001515 200000 50000|
1|~RMTCRS Wind River (m)|6318|7107|69|42.6666666666667 -108.333333333333 1.00024 100000 0|
1|~RMTCRS St Mary (ft)|6318|7090|85|48.5 -112.5 1.00016 492125.9843 0|
1|~RMTCRS Blackfeet (ft)|6318|7092|85|48 -112.5 1.00019 328083.9895 0|
1|~RMTCRS Milk River (ft)|6318|7094|124|48.5 -111 1.000145 492125.9843 656167.979|
1|~RMTCRS Fort Belknap (ft)|6318|7096|124|48.5 -108.5 1.00012 656167.979 492125.9843|
1|~RMTCRS Fort Peck Assiniboine (ft)|6318|7098|124|48.3333333333333 -105.5 1.00012 656167.979 328083.9895|
1|~RMTCRS Fort Peck Sioux (ft)|6318|7100|124|48.3333333333333 -105.5 1.00009 328083.9895 164041.9938|
1|~RMTCRS Crow (ft)|6318|7102|85|44.75 -107.75 1.000148 656167.979 0|
1|~RMTCRS Bobcat (ft)|6318|7104|124|46.25 -111.25 1.000185 328083.9895 328083.9895|
1|~RMTCRS Billings (ft)|6318|7106|124|45.7833333333333 -108.416666666667 1.0001515 656167.979 164041.9948|
1|~RMTCRS Wind River (ftUS)|6318|7108|86|42.6666666666667 -108.333333333333 1.00024 328083.3333 0|
3|~San Francisco CS13|6318|7129|69|37.75 -122.45 1.000007 48000 24000|
1|~San Francisco CS13 (ftUS)|6318|7130|86|37.75 -122.45 1.000007 157480 78740|
10|~Palestine Grid modified|4281|7141|69|31.7340969444444 35.2120805555556 1 170251.555 126867.909|
115|~InGCS Adams (m)|6318|7143|69|40.55 -84.95 1.000034 240000 36000|
1|~InGCS Adams (ftUS)|6318|7144|86|40.55 -84.95 1.000034 787400 118110|
1|~InGCS Allen (m)|6318|7145|69|40.9 -85.05 1.000031 240000 36000|
1|~InGCS Allen (ftUS)|6318|7146|86|40.9 -85.05 1.000031 787400 118110|
1|~InGCS Bartholomew (m)|6318|7147|69|39 -85.85 1.000026 240000 36000|
1|~InGCS Bartholomew (ftUS)|6318|7148|86|39 -85.85 1.000026 787400 118110|
1|~InGCS Benton (m)|6318|7149|69|40.45 -87.3 1.000029 240000 36000|
1|~InGCS Benton (ftUS)|6318|7150|86|40.45 -87.3 1.000029 787400 118110|
1|~InGCS Blackford-Delaware (m)|6318|7151|69|40.05 -85.4 1.000038 240000 36000|
1|~InGCS Blackford-Delaware (ftUS)|6318|7152|86|40.05 -85.4 1.000038 787400 118110|
1|~InGCS Boone-Hendricks (m)|6318|7153|69|39.6 -86.5 1.000036 240000 36000|
1|~InGCS Boone-Hendricks (ftUS)|6318|7154|86|39.6 -86.5 1.000036 787400 118110|
1|~InGCS Brown (m)|6318|7155|69|39 -86.3 1.00003 240000 36000|
1|~InGCS Brown (ftUS)|6318|7156|86|39 -86.3 1.00003 787400 118110|
1|~InGCS Carroll (m)|6318|7157|69|40.4 -86.65 1.000026 240000 36000|
1|~InGCS Carroll (ftUS)|6318|7158|86|40.4 -86.65 1.000026 787400 118110|
1|~InGCS Cass (m)|6318|7159|69|40.55 -86.4 1.000028 240000 36000|
1|~InGCS Cass (ftUS)|6318|7160|86|40.55 -86.4 1.000028 787400 118110|
1|~InGCS Clark-Floyd-Scott (m)|6318|7161|69|38.15 -85.6 1.000021 240000 36000|
1|~InGCS Clark-Floyd-Scott (ftUS)|6318|7162|86|38.15 -85.6 1.000021 787400 118110|
1|~InGCS Clay (m)|6318|7163|69|39.15 -87.15 1.000024 240000 36000|
1|~InGCS Clay (ftUS)|6318|7164|86|39.15 -87.15 1.000024 787400 118110|
1|~InGCS Clinton (m)|6318|7165|69|40.15 -86.6 1.000032 240000 36000|
1|~InGCS Clinton (ftUS)|6318|7166|86|40.15 -86.6 1.000032 787400 118110|
1|~InGCS Crawford-Lawrence-Orange (m)|6318|7167|69|38.1 -86.5 1.000025 240000 36000|
1|~InGCS Crawford-Lawrence-Orange (ftUS)|6318|7168|86|38.1 -86.5 1.000025 787400 118110|
1|~InGCS Daviess-Greene (m)|6318|7169|69|38.45 -87.1 1.000018 240000 36000|
1|~InGCS Daviess-Greene (ftUS)|6318|7170|86|38.45 -87.1 1.000018 787400 118110|
1|~InGCS Dearborn-Ohio-Switzerland (m)|6318|7171|69|38.65 -84.9 1.000029 240000 36000|
1|~InGCS Dearborn-Ohio-Switzerland (ftUS)|6318|7172|86|38.65 -84.9 1.000029 787400 118110|
1|~InGCS Decatur-Rush (m)|6318|7173|69|39.1 -85.65 1.000036 240000 36000|
1|~InGCS Decatur-Rush (ftUS)|6318|7174|86|39.1 -85.65 1.000036 787400 118110|
1|~InGCS DeKalb (m)|6318|7175|69|41.25 -84.95 1.000036 240000 36000|
1|~InGCS DeKalb (ftUS)|6318|7176|86|41.25 -84.95 1.000036 787400 118110|
1|~InGCS Dubois-Martin (m)|6318|7177|69|38.2 -86.95 1.00002 240000 36000|
1|~InGCS Dubois-Martin (ftUS)|6318|7178|86|38.2 -86.95 1.00002 787400 118110|
1|~InGCS Elkhart-Kosciusko-Wabash (m)|6318|7179|69|40.65 -85.85 1.000033 240000 36000|
1|~InGCS Elkhart-Kosciusko-Wabash (ftUS)|6318|7180|86|40.65 -85.85 1.000033 787400 118110|
1|~InGCS Fayette-Franklin-Union (m)|6318|7181|69|39.25 -85.05 1.000038 240000 36000|
1|~InGCS Fayette-Franklin-Union (ftUS)|6318|7182|86|39.25 -85.05 1.000038 787400 118110|
1|~InGCS Fountain-Warren (m)|6318|7183|69|39.95 -87.3 1.000025 240000 36000|
1|~InGCS Fountain-Warren (ftUS)|6318|7184|86|39.95 -87.3 1.000025 787400 118110|
1|~InGCS Fulton-Marshall-St. Joseph (m)|6318|7185|69|40.9 -86.3 1.000031 240000 36000|
1|~InGCS Fulton-Marshall-St. Joseph (ftUS)|6318|7186|86|40.9 -86.3 1.000031 787400 118110|
1|~InGCS Gibson (m)|6318|7187|69|38.15 -87.65 1.000013 240000 36000|
1|~InGCS Gibson (ftUS)|6318|7188|86|38.15 -87.65 1.000013 787400 118110|
1|~InGCS Grant (m)|6318|7189|69|40.35 -85.7 1.000034 240000 36000|
1|~InGCS Grant (ftUS)|6318|7190|86|40.35 -85.7 1.000034 787400 118110|
1|~InGCS Hamilton-Tipton (m)|6318|7191|69|39.9 -86 1.000034 240000 36000|
1|~InGCS Hamilton-Tipton (ftUS)|6318|7192|86|39.9 -86 1.000034 787400 118110|
1|~InGCS Hancock-Madison (m)|6318|7193|69|39.65 -85.8 1.000036 240000 36000|
1|~InGCS Hancock-Madison (ftUS)|6318|7194|86|39.65 -85.8 1.000036 787400 118110|
1|~InGCS Harrison-Washington (m)|6318|7195|69|37.95 -86.15 1.000027 240000 36000|
1|~InGCS Harrison-Washington (ftUS)|6318|7196|86|37.95 -86.15 1.000027 787400 118110|
1|~InGCS Henry (m)|6318|7197|69|39.75 -85.45 1.000043 240000 36000|
1|~InGCS Henry (ftUS)|6318|7198|86|39.75 -85.45 1.000043 787400 118110|
1|~InGCS Howard-Miami (m)|6318|7199|69|40.35 -86.15 1.000031 240000 36000|
1|~InGCS Howard-Miami (ftUS)|6318|7200|86|40.35 -86.15 1.000031 787400 118110|
1|~InGCS Huntington-Whitley (m)|6318|7201|69|40.65 -85.5 1.000034 240000 36000|
1|~InGCS Huntington-Whitley (ftUS)|6318|7202|86|40.65 -85.5 1.000034 787400 118110|
1|~InGCS Jackson (m)|6318|7203|69|38.7 -85.95 1.000022 240000 36000|
1|~InGCS Jackson (ftUS)|6318|7204|86|38.7 -85.95 1.000022 787400 118110|
1|~InGCS Jasper-Porter (m)|6318|7205|69|40.7 -87.1 1.000027 240000 36000|
1|~InGCS Jasper-Porter (ftUS)|6318|7206|86|40.7 -87.1 1.000027 787400 118110|
1|~InGCS Jay (m)|6318|7207|69|40.3 -85 1.000038 240000 36000|
1|~InGCS Jay (ftUS)|6318|7208|86|40.3 -85 1.000038 787400 118110|
1|~InGCS Jefferson (m)|6318|7209|69|38.55 -85.35 1.000028 240000 36000|
1|~InGCS Jefferson (ftUS)|6318|7210|86|38.55 -85.35 1.000028 787400 118110|
1|~InGCS Jennings (m)|6318|7211|69|38.8 -85.8 1.000025 240000 36000|
1|~InGCS Jennings (ftUS)|6318|7212|86|38.8 -85.8 1.000025 787400 118110|
1|~InGCS Johnson-Marion (m)|6318|7213|69|39.3 -86.15 1.000031 240000 36000|
1|~InGCS Johnson-Marion (ftUS)|6318|7214|86|39.3 -86.15 1.000031 787400 118110|
1|~InGCS Knox (m)|6318|7215|69|38.4 -87.45 1.000015 240000 36000|
1|~InGCS Knox (ftUS)|6318|7216|86|38.4 -87.45 1.000015 787400 118110|
1|~InGCS LaGrange-Noble (m)|6318|7217|69|41.25 -85.45 1.000037 240000 36000|
1|~InGCS LaGrange-Noble (ftUS)|6318|7218|86|41.25 -85.45 1.000037 787400 118110|
1|~InGCS Lake-Newton (m)|6318|7219|69|40.7 -87.4 1.000026 240000 36000|
1|~InGCS Lake-Newton (ftUS)|6318|7220|86|40.7 -87.4 1.000026 787400 118110|
1|~InGCS LaPorte-Pulaski-Starke (m)|6318|7221|69|40.9 -86.75 1.000027 240000 36000|
1|~InGCS LaPorte-Pulaski-Starke (ftUS)|6318|7222|86|40.9 -86.75 1.000027 787400 118110|
1|~InGCS Monroe-Morgan (m)|6318|7223|69|38.95 -86.5 1.000028 240000 36000|
1|~InGCS Monroe-Morgan (ftUS)|6318|7224|86|38.95 -86.5 1.000028 787400 118110|
1|~InGCS Montgomery-Putnam (m)|6318|7225|69|39.45 -86.95 1.000031 240000 36000|
1|~InGCS Montgomery-Putnam (ftUS)|6318|7226|86|39.45 -86.95 1.000031 787400 118110|
1|~InGCS Owen (m)|6318|7227|69|39.15 -86.9 1.000026 240000 36000|
1|~InGCS Owen (ftUS)|6318|7228|86|39.15 -86.9 1.000026 787400 118110|
1|~InGCS Parke-Vermillion (m)|6318|7229|69|39.6 -87.35 1.000022 240000 36000|
1|~InGCS Parke-Vermillion (ftUS)|6318|7230|86|39.6 -87.35 1.000022 787400 118110|
1|~InGCS Perry (m)|6318|7231|69|37.8 -86.7 1.00002 240000 36000|
1|~InGCS Perry (ftUS)|6318|7232|86|37.8 -86.7 1.00002 787400 118110|
1|~InGCS Pike-Warrick (m)|6318|7233|69|37.85 -87.3 1.000015 240000 36000|
1|~InGCS Pike-Warrick (ftUS)|6318|7234|86|37.85 -87.3 1.000015 787400 118110|
1|~InGCS Posey (m)|6318|7235|69|37.75 -87.95 1.000013 240000 36000|
1|~InGCS Posey (ftUS)|6318|7236|86|37.75 -87.95 1.000013 787400 118110|
1|~InGCS Randolph-Wayne (m)|6318|7237|69|39.7 -85.05 1.000044 240000 36000|
1|~InGCS Randolph-Wayne (ftUS)|6318|7238|86|39.7 -85.05 1.000044 787400 118110|
1|~InGCS Ripley (m)|6318|7239|69|38.9 -85.3 1.000038 240000 36000|
1|~InGCS Ripley (ftUS)|6318|7240|86|38.9 -85.3 1.000038 787400 118110|
1|~InGCS Shelby (m)|6318|7241|69|39.3 -85.9 1.00003 240000 36000|
1|~InGCS Shelby (ftUS)|6318|7242|86|39.3 -85.9 1.00003 787400 118110|
1|~InGCS Spencer (m)|6318|7243|69|37.75 -87.05 1.000014 240000 36000|
1|~InGCS Spencer (ftUS)|6318|7244|86|37.75 -87.05 1.000014 787400 118110|
1|~InGCS Steuben (m)|6318|7245|69|41.5 -85 1.000041 240000 36000|
1|~InGCS Steuben (ftUS)|6318|7246|86|41.5 -85 1.000041 787400 118110|
1|~InGCS Sullivan (m)|6318|7247|69|38.9 -87.5 1.000017 240000 36000|
1|~InGCS Sullivan (ftUS)|6318|7248|86|38.9 -87.5 1.000017 787400 118110|
1|~InGCS Tippecanoe-White (m)|6318|7249|69|40.2 -86.9 1.000026 240000 36000|
1|~InGCS Tippecanoe-White (ftUS)|6318|7250|86|40.2 -86.9 1.000026 787400 118110|
1|~InGCS Vanderburgh (m)|6318|7251|69|37.8 -87.55 1.000015 240000 36000|
1|~InGCS Vanderburgh (ftUS)|6318|7252|86|37.8 -87.55 1.000015 787400 118110|
1|~InGCS Vigo (m)|6318|7253|69|39.25 -87.45 1.00002 240000 36000|
1|~InGCS Vigo (ftUS)|6318|7254|86|39.25 -87.45 1.00002 787400 118110|
1|~InGCS Wells (m)|6318|7255|69|40.55 -85.25 1.000034 240000 36000|
1|~InGCS Wells (ftUS)|6318|7256|86|40.55 -85.25 1.000034 787400 118110|
4|~UTM zone 39N|7373|16039|69|0 51 0.9996 500000 0|
1|~UTM zone 40N|7373|16040|69|0 57 0.9996 500000 0|
1|~UTM zone 41N|7373|16041|69|0 63 0.9996 500000 0|
152|~WISCRS Adams and Juneau (m)|6318|7484|69|43.3666666666667 -90 1.0000365285 147218.6942 0.0037|
1|~WISCRS Ashland (m)|6318|7378|69|45.7061111111111 -90.6222222222222 1.0000495683 172821.9461 0.0017|
1|~WISCRS Barron (m)|6318|7426|69|45.1333333333333 -91.85 1.0000486665 93150 0.0029|
1|~WISCRS Bayfield (m)|6318|7380|74|46.6696483772222 -91.1527777777778 1.0000331195 228600.4575 148551.4837|
1|~WISCRS Brown (m)|6318|7428|69|43 -88 1.00002 31600 4600|
1|~WISCRS Buffalo (m)|6318|7430|69|43.4813888888889 -91.7972222222222 1.0000382778 175260.3502 0.0048|
1|~WISCRS Burnett (m)|6318|7382|74|45.8987148658333 -92.4577777777778 1.0000383841 64008.1276 59445.9043|
1|~WISCRS Calumet, Fond du Lac, Outagamie and Winnebago (m)|6318|7486|69|42.7194444444444 -88.5 1.0000286569 244754.8893 0.0049|
1|~WISCRS Chippewa (m)|6318|7432|74|44.9778568986111 -91.2944444444444 1.0000391127 60045.72 44091.4346|
1|~WISCRS Clark (m)|6318|7434|69|43.6 -90.7083333333333 1.0000463003 199949.1989 0.0086|
1|~WISCRS Columbia (m)|6318|7488|74|43.4625466458333 -89.3944444444444 1.00003498 169164.3381 111569.6134|
1|~WISCRS Crawford (m)|6318|7490|74|43.200055605 -90.9388888888889 1.0000349151 113690.6274 53703.1201|
1|~WISCRS Dane (m)|6318|7492|74|43.0695160375 -89.4222222222222 1.0000384786 247193.2944 146591.9896|
1|~WISCRS Dodge and Jefferson (m)|6318|7494|69|41.4722222222222 -88.775 1.0000346418 263347.7263 0.0076|
1|~WISCRS Door (m)|6318|7436|69|44.4 -87.2722222222222 1.0000187521 158801.1176 0.0023|
1|~WISCRS Douglas (m)|6318|7384|69|45.8833333333333 -91.9166666666667 1.0000385418 59131.3183 0.0041|
1|~WISCRS Dunn (m)|6318|7438|69|44.4083333333333 -91.8944444444444 1.0000410324 51816.104 0.003|
1|~WISCRS Eau Claire (m)|6318|7440|74|44.8722811263889 -91.2888888888889 1.000035079 120091.4402 91687.9239|
1|~WISCRS Florence (m)|6318|7386|69|45.4388888888889 -88.1416666666667 1.0000552095 133502.6683 0.0063|
1|~WISCRS Forest (m)|6318|7388|69|44.0055555555556 -88.6333333333333 1.0000673004 275844.5533 0.0157|
1|~WISCRS Grant (m)|6318|7496|69|41.4111111111111 -90.8 1.0000349452 242316.4841 0.01|
1|~WISCRS Green and Lafayette (m)|6318|7498|74|42.6375622769444 -89.8388888888889 1.0000390487 170078.7403 45830.2947|
1|~WISCRS Green Lake and Marquette (m)|6318|7500|74|43.8070001177778 -89.2416666666667 1.0000344057 150876.3018 79170.7795|
1|~WISCRS Iowa (m)|6318|7502|69|42.5388888888889 -90.1611111111111 1.0000394961 113081.0261 0.0045|
1|~WISCRS Iron (m)|6318|7390|69|45.4333333333333 -90.2555555555556 1.0000677153 220980.4419 0.0085|
1|~WISCRS Jackson (m)|6318|7450|69|44.2533351277778 -90.8442965194444 1.0000353 27000 25000|
1|~WISCRS Kenosha, Milwaukee, Ozaukee and Racine (m)|6318|7504|69|42.2166666666667 -87.8944444444444 1.0000260649 185928.3728 0.0009|
1|~WISCRS Kewaunee, Manitowoc and Sheboygan (m)|6318|7506|69|43.2666666666667 -87.55 1.0000233704 79857.7614 0.0012|
1|~WISCRS La Crosse (m)|6318|7508|69|43.4511111111111 -91.3166666666667 1.0000319985 130454.6598 0.0033|
1|~WISCRS Langlade (m)|6318|7452|74|45.1542371052778 -89.0333333333333 1.0000627024 198425.197 105279.7829|
1|~WISCRS Lincoln (m)|6318|7454|69|44.8444444444444 -89.7333333333333 1.0000599003 116129.0323 0.0058|
1|~WISCRS Marathon (m)|6318|7456|74|44.9009044236111 -89.77 1.000053289 74676.1493 55049.2669|
1|~WISCRS Marinette (m)|6318|7458|69|44.6916666666667 -87.7111111111111 1.0000234982 238658.8794 0.0032|
1|~WISCRS Menominee (m)|6318|7460|69|44.7166666666667 -88.4166666666667 1.0000362499 105461.0121 0.0029|
1|~WISCRS Monroe (m)|6318|7510|74|44.0000739286111 -90.6416666666667 1.0000434122 204521.209 121923.9861|
1|~WISCRS Oconto (m)|6318|7462|69|44.3972222222222 -87.9083333333333 1.0000236869 182880.3676 0.0033|
1|~WISCRS Oneida (m)|6318|7392|74|45.7042237702778 -89.5444444444444 1.0000686968 70104.1401 57588.0346|
1|~WISCRS Pepin and Pierce (m)|6318|7464|74|44.6361488719444 -92.2277777777778 1.0000362977 167640.3354 86033.0876|
1|~WISCRS Polk (m)|6318|7466|69|44.6611111111111 -92.6333333333333 1.0000433849 141732.2823 0.0059|
1|~WISCRS Portage (m)|6318|7468|74|44.4168239752778 -89.5 1.000039936 56388.1128 50022.1874|
1|~WISCRS Price (m)|6318|7394|69|44.5555555555556 -90.4888888888889 1.0000649554 227990.8546 0.0109|
1|~WISCRS Richland (m)|6318|7512|74|43.3223129275 -90.4305555555556 1.0000375653 202387.6048 134255.4253|
1|~WISCRS Rock (m)|6318|7514|69|41.9444444444444 -89.0722222222222 1.0000337311 146304.2926 0.0068|
1|~WISCRS Rusk (m)|6318|7470|69|43.9194444444444 -91.0666666666667 1.0000495976 250546.1013 0.0234|
1|~WISCRS Sauk (m)|6318|7516|69|42.8194444444444 -89.9 1.0000373868 185623.5716 0.0051|
1|~WISCRS Sawyer (m)|6318|7396|74|45.9000991313889 -91.1166666666667 1.0000573461 216713.2336 120734.1631|
1|~WISCRS Shawano (m)|6318|7472|69|44.0361111111111 -88.6055555555556 1.000032144 262433.3253 0.0096|
1|~WISCRS St. Croix (m)|6318|7474|69|44.0361111111111 -92.6333333333333 1.0000381803 165506.7302 0.0103|
1|~WISCRS Taylor (m)|6318|7476|74|45.1778220858333 -90.4833333333333 1.0000597566 187147.5744 107746.7522|
1|~WISCRS Trempealeau (m)|6318|7478|69|43.1611111111111 -91.3666666666667 1.0000361538 256946.9138 0.0041|
1|~WISCRS Vernon (m)|6318|7518|74|43.5750329397222 -90.7833333333333 1.0000408158 222504.4451 47532.0602|
1|~WISCRS Vilas (m)|6318|7398|74|46.0778440905556 -89.4888888888889 1.0000730142 134417.0689 50337.1092|
1|~WISCRS Walworth (m)|6318|7520|74|42.6694620969444 -88.5416666666667 1.0000367192 232562.8651 111088.2224|
1|~WISCRS Washburn (m)|6318|7424|74|45.9612198333333 -91.7833333333333 1.0000475376 234086.8682 188358.6058|
1|~WISCRS Washington (m)|6318|7522|69|42.9180555555556 -88.0638888888889 1.00003738 120091.4415 0.003|
1|~WISCRS Waukesha (m)|6318|7524|69|42.5694444444444 -88.225 1.0000346179 208788.418 0.0034|
1|~WISCRS Waupaca (m)|6318|7480|69|43.4202777777778 -88.8166666666667 1.0000333645 185013.9709 0.007|
1|~WISCRS Waushara (m)|6318|7526|74|44.1139440458333 -89.2416666666667 1.0000392096 120091.4402 45069.7587|
1|~WISCRS Wood (m)|6318|7482|74|44.3625954694444 -90 1.0000421209 208483.6173 134589.754|
1|~WISCRS Adams and Juneau (ftUS)|6318|7485|86|43.3666666666667 -90 1.0000365285 482999.999 0.012|
1|~WISCRS Ashland (ftUS)|6318|7379|86|45.7061111111111 -90.6222222222222 1.0000495683 567000.001 0.006|
1|~WISCRS Barron (ftUS)|6318|7427|86|45.1333333333333 -91.85 1.0000486665 305609.625 0.01|
1|~WISCRS Bayfield (ftUS)|6318|7381|81|46.6696483772222 -91.1527777777778 1.0000331195 750000.001 487372.659|
1|~WISCRS Brown (ftUS)|6318|7429|86|43 -88 1.00002 103674.333 15091.833|
1|~WISCRS Buffalo (ftUS)|6318|7431|86|43.4813888888889 -91.7972222222222 1.0000382778 574999.999 0.016|
1|~WISCRS Burnett (ftUS)|6318|7383|81|45.8987148658333 -92.4577777777778 1.0000383841 209999.999 195032.104|
1|~WISCRS Calumet, Fond du Lac, Outagamie and Winnebago (ftUS)|6318|7487|86|42.7194444444444 -88.5 1.0000286569 802999.999 0.016|
1|~WISCRS Chippewa (ftUS)|6318|7433|81|44.9778568986111 -91.2944444444444 1.0000391127 197000 144656.648|
1|~WISCRS Clark (ftUS)|6318|7435|86|43.6 -90.7083333333333 1.0000463003 655999.997 0.028|
1|~WISCRS Columbia (ftUS)|6318|7489|81|43.4625466458333 -89.3944444444444 1.00003498 554999.999 366041.307|
1|~WISCRS Crawford (ftUS)|6318|7491|81|43.200055605 -90.9388888888889 1.0000349151 373000 176190.987|
1|~WISCRS Dane (ftUS)|6318|7493|81|43.0695160375 -89.4222222222222 1.0000384786 811000 480943.886|
1|~WISCRS Dodge and Jefferson (ftUS)|6318|7495|86|41.4722222222222 -88.775 1.0000346418 863999.999 0.025|
1|~WISCRS Door (ftUS)|6318|7437|86|44.4 -87.2722222222222 1.0000187521 521000 0.008|
1|~WISCRS Douglas (ftUS)|6318|7385|86|45.8833333333333 -91.9166666666667 1.0000385418 194000 0.013|
1|~WISCRS Dunn (ftUS)|6318|7439|86|44.4083333333333 -91.8944444444444 1.0000410324 170000.001 0.01|
1|~WISCRS Eau Claire (ftUS)|6318|7441|81|44.8722811263889 -91.2888888888889 1.000035079 394000 300812.797|
1|~WISCRS Florence (ftUS)|6318|7387|86|45.4388888888889 -88.1416666666667 1.0000552095 438000.004 0.021|
1|~WISCRS Forest (ftUS)|6318|7389|86|44.0055555555556 -88.6333333333333 1.0000673004 905000.005 0.052|
1|~WISCRS Grant (ftUS)|6318|7497|86|41.4111111111111 -90.8 1.0000349452 794999.998 0.033|
1|~WISCRS Green and Lafayette (ftUS)|6318|7499|81|42.6375622769444 -89.8388888888889 1.0000390487 558000 150361.559|
1|~WISCRS Green Lake and Marquette (ftUS)|6318|7501|81|43.8070001177778 -89.2416666666667 1.0000344057 495000 259746.132|
1|~WISCRS Iowa (ftUS)|6318|7503|86|42.5388888888889 -90.1611111111111 1.0000394961 371000 0.015|
1|~WISCRS Iron (ftUS)|6318|7391|86|45.4333333333333 -90.2555555555556 1.0000677153 725000 0.028|
1|~WISCRS Jackson (ftUS)|6318|7451|86|44.2533351277778 -90.8442965194444 1.0000353 88582.5 82020.833|
1|~WISCRS Kenosha, Milwaukee, Ozaukee and Racine (ftUS)|6318|7505|86|42.2166666666667 -87.8944444444444 1.0000260649 610000.003 0.003|
1|~WISCRS Kewaunee, Manitowoc and Sheboygan (ftUS)|6318|7507|86|43.2666666666667 -87.55 1.0000233704 262000.006 0.004|
1|~WISCRS La Crosse (ftUS)|6318|7509|86|43.4511111111111 -91.3166666666667 1.0000319985 427999.996 0.011|
1|~WISCRS Langlade (ftUS)|6318|7453|81|45.1542371052778 -89.0333333333333 1.0000627024 651000 345405.421|
1|~WISCRS Lincoln (ftUS)|6318|7455|86|44.8444444444444 -89.7333333333333 1.0000599003 381000 0.019|
1|~WISCRS Marathon (ftUS)|6318|7457|81|44.9009044236111 -89.77 1.000053289 245000 180607.47|
1|~WISCRS Marinette (ftUS)|6318|7459|86|44.6916666666667 -87.7111111111111 1.0000234982 783000.007 0.01|
1|~WISCRS Menominee (ftUS)|6318|7461|86|44.7166666666667 -88.4166666666667 1.0000362499 346000.004 0.01|
1|~WISCRS Monroe (ftUS)|6318|7511|81|44.0000739286111 -90.6416666666667 1.0000434122 671000 400012.278|
1|~WISCRS Oconto (ftUS)|6318|7463|86|44.3972222222222 -87.9083333333333 1.0000236869 600000.006 0.011|
1|~WISCRS Oneida (ftUS)|6318|7393|81|45.7042237702778 -89.5444444444444 1.0000686968 230000 188936.744|
1|~WISCRS Pepin and Pierce (ftUS)|6318|7465|81|44.6361488719444 -92.2277777777778 1.0000362977 550000 282260.222|
1|~WISCRS Polk (ftUS)|6318|7467|86|44.6611111111111 -92.6333333333333 1.0000433849 464999.996 0.019|
1|~WISCRS Portage (ftUS)|6318|7469|81|44.4168239752778 -89.5 1.000039936 185000 164114.46|
1|~WISCRS Price (ftUS)|6318|7395|86|44.5555555555556 -90.4888888888889 1.0000649554 747999.995 0.036|
1|~WISCRS Richland (ftUS)|6318|7513|81|43.3223129275 -90.4305555555556 1.0000375653 664000 440469.675|
1|~WISCRS Rock (ftUS)|6318|7515|86|41.9444444444444 -89.0722222222222 1.0000337311 480000 0.022|
1|~WISCRS Rusk (ftUS)|6318|7471|86|43.9194444444444 -91.0666666666667 1.0000495976 822000.001 0.077|
1|~WISCRS Sauk (ftUS)|6318|7517|86|42.8194444444444 -89.9 1.0000373868 609000.001 0.017|
1|~WISCRS Sawyer (ftUS)|6318|7397|81|45.9000991313889 -91.1166666666667 1.0000573461 711000.001 396108.667|
1|~WISCRS Shawano (ftUS)|6318|7473|86|44.0361111111111 -88.6055555555556 1.000032144 861000.001 0.031|
1|~WISCRS St. Croix (ftUS)|6318|7475|86|44.0361111111111 -92.6333333333333 1.0000381803 542999.997 0.034|
1|~WISCRS Taylor (ftUS)|6318|7477|81|45.1778220858333 -90.4833333333333 1.0000597566 614000 353499.136|
1|~WISCRS Trempealeau (ftUS)|6318|7479|86|43.1611111111111 -91.3666666666667 1.0000361538 843000 0.013|
1|~WISCRS Vernon (ftUS)|6318|7519|81|43.5750329397222 -90.7833333333333 1.0000408158 730000 155944.768|
1|~WISCRS Vilas (ftUS)|6318|7399|81|46.0778440905556 -89.4888888888889 1.0000730142 441000 165147.666|
1|~WISCRS Walworth (ftUS)|6318|7521|81|42.6694620969444 -88.5416666666667 1.0000367192 763000 364461.943|
1|~WISCRS Washburn (ftUS)|6318|7425|81|45.9612198333333 -91.7833333333333 1.0000475376 768000 617973.193|
1|~WISCRS Washington (ftUS)|6318|7523|86|42.9180555555556 -88.0638888888889 1.00003738 394000.004 0.01|
1|~WISCRS Waukesha (ftUS)|6318|7525|86|42.5694444444444 -88.225 1.0000346179 685000.001 0.011|
1|~WISCRS Waupaca (ftUS)|6318|7481|86|43.4202777777778 -88.8166666666667 1.0000333645 607000.003 0.023|
1|~WISCRS Waushara (ftUS)|6318|7527|81|44.1139440458333 -89.2416666666667 1.0000392096 394000 147866.367|
1|~WISCRS Wood (ftUS)|6318|7483|81|44.3625954694444 -90 1.0000421209 684000.001 441566.551|
47|~zone 1|7686|7687|69|0 68.5166666666667 1 1300000 14743.5|
1|~zone 2|7686|7688|69|0 71.5166666666667 1 2300000 14743.5|
1|~zone 3|7686|7689|69|0 74.5166666666667 1 3300000 14743.5|
1|~zone 4|7686|7690|69|0 77.5166666666667 1 4300000 14743.5|
1|~zone 5|7686|7691|69|0 80.5166666666667 1 5300000 14743.5|
59|~India NSF LCC|4326|7722|80|24 80 12.472955 35.1728044444444 4000000 4000000|
1|~Andhra Pradesh|4326|7723|80|16.25543298 80.875 13.75 18.75 1000000 1000000|
1|~Arunachal Pradesh|4326|7724|80|28.00157897 94.5 27 29 1000000 1000000|
1|~Assam|4326|7725|80|26.00257703 92.75 24.6666666666667 27.3333333333333 1000000 1000000|
1|~Bihar|4326|7726|80|25.87725247 85.875 24.625 27.125 1000000 1000000|
1|~Delhi|4326|7727|80|28.62510126 77 28.375 28.875 1000000 1000000|
1|~Gujarat|4326|7728|80|22.37807121 71.375 20.7916666666667 23.9583333333333 1000000 1000000|
1|~Haryana|4326|7729|80|29.25226266 76 28.0833333333333 30.4166666666667 1000000 1000000|
1|~Himachal Pradesh|4326|7730|80|31.75183497 77.375 30.75 32.75 1000000 1000000|
1|~Jammu and Kashmir|4326|7731|80|34.75570874 76.5 33.0833333333333 36.4166666666667 1000000 1000000|
1|~Jharkhand|4326|7732|80|23.62652682 85.625 22.5416666666667 24.7083333333333 1000000 1000000|
1|~Madhya Pradesh|4326|7733|80|24.00529821 78.375 22 26 1000000 1000000|
1|~Maharashtra|4326|7734|80|18.88015774 76.75 16.625 21.125 1000000 1000000|
1|~Manipur|4326|7735|80|24.75060911 94 24.0833333333333 25.4166666666667 1000000 1000000|
1|~Meghalaya|4326|7736|80|25.62524747 91.375 25.2083333333333 26.0416666666667 1000000 1000000|
1|~Nagaland|4326|7737|80|26.12581974 94.375 25.375 26.875 1000000 1000000|
1|~India Northeast|4326|7738|80|25.63452135 93.5 23.0416666666667 28.2083333333333 1000000 1000000|
1|~Orissa|4326|7739|80|20.25305174 84.375 18.5833333333333 21.9166666666667 1000000 1000000|
1|~Punjab|4326|7740|80|31.00178226 75.375 30 32 1000000 1000000|
1|~Rajasthan|4326|7741|80|26.88505546 73.875 24.2916666666667 29.4583333333333 1000000 1000000|
1|~Uttar Pradesh|4326|7742|80|27.13270823 80.875 24.875 29.375 1000000 1000000|
1|~Uttaranchal|4326|7743|80|30.0017132 79.375 29 31 1000000 1000000|
1|~Andaman and Nicobar|4326|7744|69|10.25 93.25 0.9999428 1000000 1000000|
1|~Chhattisgarh|4326|7745|69|21 82.25 0.9998332 1000000 1000000|
1|~Goa|4326|7746|69|15.375 74 0.9999913 1000000 1000000|
1|~Karnataka|4326|7747|69|15.125 76.375 0.9998012 1000000 1000000|
1|~Kerala|4326|7748|69|10.5 76 0.9999177 1000000 1000000|
1|~Lakshadweep|4326|7749|69|10 73.125 0.9999536 1000000 1000000|
1|~Mizoram|4326|7750|69|23.125 92.75 0.9999821 1000000 1000000|
1|~Sikkim|4326|7751|69|27.625 88.5 0.9999926 1000000 1000000|
1|~Tamil Nadu|4326|7752|69|10.875 78.375 0.9997942 1000000 1000000|
1|~Tripura|4326|7753|69|23.75 91.75 0.9999822 1000000 1000000|
1|~West Bengal|4326|7754|69|24.375 87.875 0.9998584 1000000 1000000|
4|~UTM zone 32N|6706|16032|69|0 9 0.9996 500000 0|
1|~UTM zone 33N|6706|16033|69|0 15 0.9996 500000 0|
1|~UTM zone 34N|6706|16034|69|0 21 0.9996 500000 0|
1|~Italy zone (E-N)|6706|6877|69|0 12 0.9985 7000000 0|
1|~Zone 12 (E-N)|6706|6878|69|0 12 1 3000000 0|
4|~UTM zone 34N (N-E)|7798|16034|71|0 21 0.9996 500000 0|
1|~UTM zone 35N (N-E)|7798|16035|71|0 27 0.9996 500000 0|
1|~CCS2005|7798|7802|96|42.6678756833333 25.5 42 43.3333333333333 500000 4725824.3591|
2|~UTM zone 34N|7798|16034|69|0 21 0.9996 500000 0|
1|~UTM zone 35N|7798|16034|69|0 21 0.9996 500000 0|1
1|~UTM zone 36N|7798|16036|69|0 33 0.9996 500000 0|
20|~CS63 zone X1|4284|7818|71|0.0833333333333333 23.5 1 1300000 0|
1|~CS63 zone X2|4284|7819|71|0.0833333333333333 26.5 1 2300000 0|
1|~CS63 zone X3|4284|7820|71|0.0833333333333333 29.5 1 3300000 0|
1|~CS63 zone X4|4284|7821|71|0.0833333333333333 32.5 1 4300000 0|
1|~CS63 zone X5|4284|7822|71|0.0833333333333333 35.5 1 5300000 0|
1|~CS63 zone X6|4284|7823|71|0.0833333333333333 38.5 1 6300000 0|
1|~CS63 zone X7|4284|7824|71|0.0833333333333333 41.5 1 7300000 0|
14|~GA LCC|7844|17362|80|0 134 -18 -36 0 0|
1|~MGA zone 46|7844|6729|69|0 93 0.9996 500000 10000000|
1|~MGA zone 47|7844|6730|69|0 99 0.9996 500000 10000000|
1|~MGA zone 48|7844|17348|69|0 105 0.9996 500000 10000000|
1|~MGA zone 49|7844|17349|69|0 111 0.9996 500000 10000000|
1|~MGA zone 50|7844|17350|69|0 117 0.9996 500000 10000000|
1|~MGA zone 51|7844|17351|69|0 123 0.9996 500000 10000000|
1|~MGA zone 52|7844|17352|69|0 129 0.9996 500000 10000000|
1|~MGA zone 53|7844|17353|69|0 135 0.9996 500000 10000000|
1|~MGA zone 54|7844|17354|69|0 141 0.9996 500000 10000000|
1|~MGA zone 55|7844|17355|69|0 147 0.9996 500000 10000000|
1|~MGA zone 56|7844|17356|69|0 153 0.9996 500000 10000000|
1|~MGA zone 57|7844|17357|69|0 159 0.9996 500000 10000000|
1|~MGA zone 58|7844|17358|69|0 165 0.9996 500000 10000000|
1|~MGA zone 59|7844|6731|69|0 171 0.9996 500000 10000000|
18|~SHLG71|4710|7875|69|-15.9666666666667 -5.71666666666667 1 300000 2000000|
1|~UTM zone 30S|4710|16130|69|0 -3 0.9996 500000 10000000|
4|~SHLG(Tritan)|7881|7876|69|-15.9666666666667 -5.71666666666667 1 299483.737 2000527.879|
1|~UTM zone 30S|7881|16130|69|0 -3 0.9996 500000 10000000|
4|SHMG2015|7886|16130|69|0 -3 0.9996 500000 10000000|
12|~Vicgrid|7844|17361|80|-37 145 -36 -38 2500000 2500000|
92|~MTM zone 10|4267|17710|69|0 -79.5 0.9999 304800 0|
1|~UTM zone 33S|4259|16133|69|0 15 0.9996 500000 10000000|
21|~ALB2020|7844|7993|69|0 117.883333333333 1.0000044 50000 4100000|
1|~BIO2020|7844|7994|69|0 115.25 1.0000022 60000 2700000|
1|~BRO2020|7844|7995|69|0 122.333333333333 1.00000298 50000 2300000|
1|~BCG2020|7844|7996|69|0 115.433333333333 0.99999592 50000 4000000|
1|~CARN2020|7844|7997|69|0 113.666666666667 0.99999796 50000 3050000|
1|~CIG2020|7844|7998|69|0 105.625 1.00002514 50000 1400000|
1|~CKIG2020|7844|7999|69|0 96.875 0.99999387 50000 1600000|
1|~COL2020|7844|8000|69|0 115.933333333333 1.000019 40000 4100000|
1|~ESP2020|7844|8001|69|0 121.883333333333 1.0000055 50000 4050000|
1|~EXM2020|7844|8002|69|0 114.066666666667 1.00000236 50000 2750000|
1|~GCG2020|7844|8003|69|0 114.583333333333 1.00000628 50000 3450000|
1|~GOLD2020|7844|8004|69|0 121.5 1.00004949 60000 3800000|
1|~JCG2020|7844|8005|69|0 114.983333333333 1.00000314 50000 3650000|
1|~KALB2020|7844|8006|69|0 114.315277777778 1.000014 55000 3700000|
1|~KAR2020|7844|8007|69|0 116.933333333333 0.9999989 50000 2550000|
1|~KUN2020|7844|8008|69|0 128.75 1.0000165 50000 2100000|
1|~LCG2020|7844|8009|69|0 115.366666666667 1.00000157 50000 3750000|
1|~MRCG2020|7844|8010|69|0 115.166666666667 1.0000055 50000 4050000|
1|~PCG2020|7844|8011|69|0 115.816666666667 0.99999906 50000 3900000|
1|~PHG2020|7844|8012|69|0 118.6 1.00000135 50000 2500000|
3|~TM Zone 20N (ftUS)|4326|8033|86|0 -63 0.9996 1640416.667 0|
1|~TM Zone 21N (ftUS)|4326|8034|86|0 -57 0.9996 1640416.667 0|
8|Gusterberg Grid (Ferro)|8042|8040|127|48.0384638888889 31.8041805555556 0 0|
1|St. Stephen Grid (Ferro)|8043|8041|127|48.2087611111111 34.0409222222222 0 0|
13|~NSW Lambert|7844|17364|80|-33.25 147 -30.75 -35.75 9300000 4500000|
1|~SA Lambert|7844|17359|80|-32 135 -28 -36 1000000 2000000|
6|~PCCS zone 1 (ft)|6318|8061|128|32.25 -111.4 45 45 1.00011 160000 800000|
1|~PCCS zone 2 (ft)|6318|8062|85|31.25 -112.166666666667 1.00009 1800000 1000000|
1|~PCCS zone 3 (ft)|6318|8063|85|31.5 -113.166666666667 1.000055 600000 0|
1|~PCCS zone 4 (ft)|6318|8064|124|30.5 -110.75 0.9998 30000 -620000|
14|~MTM NS 2010 zone 4|8252|8080|69|0 -61.5 0.9999 24500000 0|
1|~MTM NS 2010 zone 5|8252|8081|69|0 -64.5 0.9999 25500000 0|
5|~Lambert 2016|8086|8087|80|65 -19 64.25 65.75 2700000 300000|
2|~WISCRS Florence (m)|4152|7386|69|45.4388888888889 -88.1416666666667 1.0000552095 133502.6683 0.0063|
1|~WISCRS Florence (ftUS)|4152|7387|86|45.4388888888889 -88.1416666666667 1.0000552095 438000.004 0.021|
1|~WISCRS Eau Claire (m)|4152|7440|74|44.8722811263889 -91.2888888888889 1.000035079 120091.4402 91687.9239|
1|~WISCRS Eau Claire (ftUS)|4152|7441|81|44.8722811263889 -91.2888888888889 1.000035079 394000 300812.797|
2|~WISCRS Wood (m)|4152|7482|74|44.3625954694444 -90 1.0000421209 208483.6173 134589.754|
1|~WISCRS Wood (ftUS)|4152|7483|81|44.3625954694444 -90 1.0000421209 684000.001 441566.551|
1|~WISCRS Waushara (m)|4152|7526|74|44.1139440458333 -89.2416666666667 1.0000392096 120091.4402 45069.7587|
1|~WISCRS Waushara (ftUS)|4152|7527|81|44.1139440458333 -89.2416666666667 1.0000392096 394000 147866.367|
1|~WISCRS Waupaca (m)|4152|7480|69|43.4202777777778 -88.8166666666667 1.0000333645 185013.9709 0.007|
1|~WISCRS Waupaca (ftUS)|4152|7481|86|43.4202777777778 -88.8166666666667 1.0000333645 607000.003 0.023|
1|~WISCRS Waukesha (m)|4152|7524|69|42.5694444444444 -88.225 1.0000346179 208788.418 0.0034|
1|~WISCRS Waukesha (ftUS)|4152|7525|86|42.5694444444444 -88.225 1.0000346179 685000.001 0.011|
1|~WISCRS Washington (m)|4152|7522|69|42.9180555555556 -88.0638888888889 1.00003738 120091.4415 0.003|
1|~WISCRS Washington (ftUS)|4152|7523|86|42.9180555555556 -88.0638888888889 1.00003738 394000.004 0.01|
1|~WISCRS Washburn (m)|4152|7424|74|45.9612198333333 -91.7833333333333 1.0000475376 234086.8682 188358.6058|
1|~WISCRS Washburn (ftUS)|4152|7425|81|45.9612198333333 -91.7833333333333 1.0000475376 768000 617973.193|
1|~WISCRS Walworth (m)|4152|7520|74|42.6694620969444 -88.5416666666667 1.0000367192 232562.8651 111088.2224|
1|~WISCRS Walworth (ftUS)|4152|7521|81|42.6694620969444 -88.5416666666667 1.0000367192 763000 364461.943|
1|~WISCRS Vilas (m)|4152|7398|74|46.0778440905556 -89.4888888888889 1.0000730142 134417.0689 50337.1092|
1|~WISCRS Vilas (ftUS)|4152|7399|81|46.0778440905556 -89.4888888888889 1.0000730142 441000 165147.666|
1|~WISCRS Vernon (m)|4152|7518|74|43.5750329397222 -90.7833333333333 1.0000408158 222504.4451 47532.0602|
1|~WISCRS Vernon (ftUS)|4152|7519|81|43.5750329397222 -90.7833333333333 1.0000408158 730000 155944.768|
1|~WISCRS Trempealeau (m)|4152|7478|69|43.1611111111111 -91.3666666666667 1.0000361538 256946.9138 0.0041|
1|~WISCRS Trempealeau (ftUS)|4152|7479|86|43.1611111111111 -91.3666666666667 1.0000361538 843000 0.013|
1|~WISCRS Taylor (m)|4152|7476|74|45.1778220858333 -90.4833333333333 1.0000597566 187147.5744 107746.7522|
1|~WISCRS Taylor (ftUS)|4152|7477|81|45.1778220858333 -90.4833333333333 1.0000597566 614000 353499.136|
1|~WISCRS St. Croix (m)|4152|7474|69|44.0361111111111 -92.6333333333333 1.0000381803 165506.7302 0.0103|
1|~WISCRS St. Croix (ftUS)|4152|7475|86|44.0361111111111 -92.6333333333333 1.0000381803 542999.997 0.034|
1|~WISCRS Shawano (m)|4152|7472|69|44.0361111111111 -88.6055555555556 1.000032144 262433.3253 0.0096|
1|~WISCRS Shawano (ftUS)|4152|7473|86|44.0361111111111 -88.6055555555556 1.000032144 861000.001 0.031|
1|~WISCRS Sawyer (m)|4152|7396|74|45.9000991313889 -91.1166666666667 1.0000573461 216713.2336 120734.1631|
1|~WISCRS Sawyer (ftUS)|4152|7397|81|45.9000991313889 -91.1166666666667 1.0000573461 711000.001 396108.667|
1|~WISCRS Sauk (m)|4152|7516|69|42.8194444444444 -89.9 1.0000373868 185623.5716 0.0051|
1|~WISCRS Sauk (ftUS)|4152|7517|86|42.8194444444444 -89.9 1.0000373868 609000.001 0.017|
1|~WISCRS Rusk (m)|4152|7470|69|43.9194444444444 -91.0666666666667 1.0000495976 250546.1013 0.0234|
1|~WISCRS Rusk (ftUS)|4152|7471|86|43.9194444444444 -91.0666666666667 1.0000495976 822000.001 0.077|
1|~WISCRS Rock (m)|4152|7514|69|41.9444444444444 -89.0722222222222 1.0000337311 146304.2926 0.0068|
1|~WISCRS Rock (ftUS)|4152|7515|86|41.9444444444444 -89.0722222222222 1.0000337311 480000 0.022|
1|~WISCRS Richland (m)|4152|7512|74|43.3223129275 -90.4305555555556 1.0000375653 202387.6048 134255.4253|
1|~WISCRS Richland (ftUS)|4152|7513|81|43.3223129275 -90.4305555555556 1.0000375653 664000 440469.675|
1|~WISCRS Price (m)|4152|7394|69|44.5555555555556 -90.4888888888889 1.0000649554 227990.8546 0.0109|
1|~WISCRS Price (ftUS)|4152|7395|86|44.5555555555556 -90.4888888888889 1.0000649554 747999.995 0.036|
1|~WISCRS Portage (m)|4152|7468|74|44.4168239752778 -89.5 1.000039936 56388.1128 50022.1874|
1|~WISCRS Portage (ftUS)|4152|7469|81|44.4168239752778 -89.5 1.000039936 185000 164114.46|
1|~WISCRS Polk (m)|4152|7466|69|44.6611111111111 -92.6333333333333 1.0000433849 141732.2823 0.0059|
1|~WISCRS Polk (ftUS)|4152|7467|86|44.6611111111111 -92.6333333333333 1.0000433849 464999.996 0.019|
1|~WISCRS Pepin and Pierce (m)|4152|7464|74|44.6361488719444 -92.2277777777778 1.0000362977 167640.3354 86033.0876|
1|~WISCRS Pepin and Pierce (ftUS)|4152|7465|81|44.6361488719444 -92.2277777777778 1.0000362977 550000 282260.222|
1|~WISCRS Oneida (m)|4152|7392|74|45.7042237702778 -89.5444444444444 1.0000686968 70104.1401 57588.0346|
1|~WISCRS Oneida (ftUS)|4152|7393|81|45.7042237702778 -89.5444444444444 1.0000686968 230000 188936.744|
1|~WISCRS Oconto (m)|4152|7462|69|44.3972222222222 -87.9083333333333 1.0000236869 182880.3676 0.0033|
1|~WISCRS Oconto (ftUS)|4152|7463|86|44.3972222222222 -87.9083333333333 1.0000236869 600000.006 0.011|
1|~WISCRS Monroe (m)|4152|7510|74|44.0000739286111 -90.6416666666667 1.0000434122 204521.209 121923.9861|
1|~WISCRS Monroe (ftUS)|4152|7511|81|44.0000739286111 -90.6416666666667 1.0000434122 671000 400012.278|
1|~WISCRS Menominee (m)|4152|7460|69|44.7166666666667 -88.4166666666667 1.0000362499 105461.0121 0.0029|
1|~WISCRS Menominee (ftUS)|4152|7461|86|44.7166666666667 -88.4166666666667 1.0000362499 346000.004 0.01|
1|~WISCRS Marinette (m)|4152|7458|69|44.6916666666667 -87.7111111111111 1.0000234982 238658.8794 0.0032|
1|~WISCRS Marinette (ftUS)|4152|7459|86|44.6916666666667 -87.7111111111111 1.0000234982 783000.007 0.01|
1|~WISCRS Marathon (m)|4152|7456|74|44.9009044236111 -89.77 1.000053289 74676.1493 55049.2669|
1|~WISCRS Marathon (ftUS)|4152|7457|81|44.9009044236111 -89.77 1.000053289 245000 180607.47|
1|~WISCRS Lincoln (m)|4152|7454|69|44.8444444444444 -89.7333333333333 1.0000599003 116129.0323 0.0058|
1|~WISCRS Lincoln (ftUS)|4152|7455|86|44.8444444444444 -89.7333333333333 1.0000599003 381000 0.019|
1|~WISCRS Langlade (m)|4152|7452|74|45.1542371052778 -89.0333333333333 1.0000627024 198425.197 105279.7829|
1|~WISCRS Langlade (ftUS)|4152|7453|81|45.1542371052778 -89.0333333333333 1.0000627024 651000 345405.421|
1|~WISCRS La Crosse (m)|4152|7508|69|43.4511111111111 -91.3166666666667 1.0000319985 130454.6598 0.0033|
1|~WISCRS La Crosse (ftUS)|4152|7509|86|43.4511111111111 -91.3166666666667 1.0000319985 427999.996 0.011|
1|~WISCRS Kewaunee, Manitowoc and Sheboygan (m)|4152|7506|69|43.2666666666667 -87.55 1.0000233704 79857.7614 0.0012|
1|~WISCRS Kewaunee, Manitowoc and Sheboygan (ftUS)|4152|7507|86|43.2666666666667 -87.55 1.0000233704 262000.006 0.004|
1|~WISCRS Kenosha, Milwaukee, Ozaukee and Racine (m)|4152|7504|69|42.2166666666667 -87.8944444444444 1.0000260649 185928.3728 0.0009|
1|~WISCRS Kenosha, Milwaukee, Ozaukee and Racine (ftUS)|4152|7505|86|42.2166666666667 -87.8944444444444 1.0000260649 610000.003 0.003|
1|~WISCRS Jackson (m)|4152|7450|69|44.2533351277778 -90.8442965194444 1.0000353 27000 25000|
1|~WISCRS Jackson (ftUS)|4152|7451|86|44.2533351277778 -90.8442965194444 1.0000353 88582.5 82020.833|
1|~WISCRS Iron (m)|4152|7390|69|45.4333333333333 -90.2555555555556 1.0000677153 220980.4419 0.0085|
1|~WISCRS Iron (ftUS)|4152|7391|86|45.4333333333333 -90.2555555555556 1.0000677153 725000 0.028|
1|~WISCRS Iowa (m)|4152|7502|69|42.5388888888889 -90.1611111111111 1.0000394961 113081.0261 0.0045|
1|~WISCRS Iowa (ftUS)|4152|7503|86|42.5388888888889 -90.1611111111111 1.0000394961 371000 0.015|
1|~WISCRS Green Lake and Marquette (m)|4152|7500|74|43.8070001177778 -89.2416666666667 1.0000344057 150876.3018 79170.7795|
1|~WISCRS Green Lake and Marquette (ftUS)|4152|7501|81|43.8070001177778 -89.2416666666667 1.0000344057 495000 259746.132|
1|~WISCRS Green and Lafayette (m)|4152|7498|74|42.6375622769444 -89.8388888888889 1.0000390487 170078.7403 45830.2947|
1|~WISCRS Green and Lafayette (ftUS)|4152|7499|81|42.6375622769444 -89.8388888888889 1.0000390487 558000 150361.559|
1|~WISCRS Grant (m)|4152|7496|69|41.4111111111111 -90.8 1.0000349452 242316.4841 0.01|
1|~WISCRS Grant (ftUS)|4152|7497|86|41.4111111111111 -90.8 1.0000349452 794999.998 0.033|
1|~WISCRS Forest (m)|4152|7388|69|44.0055555555556 -88.6333333333333 1.0000673004 275844.5533 0.0157|
4|~WISCRS Forest (ftUS)|4152|7389|86|44.0055555555556 -88.6333333333333 1.0000673004 905000.005 0.052|
2|~WISCRS Dunn (m)|4152|7438|69|44.4083333333333 -91.8944444444444 1.0000410324 51816.104 0.003|
1|~WISCRS Dunn (ftUS)|4152|7439|86|44.4083333333333 -91.8944444444444 1.0000410324 170000.001 0.01|
1|~WISCRS Douglas (m)|4152|7384|69|45.8833333333333 -91.9166666666667 1.0000385418 59131.3183 0.0041|
1|~WISCRS Douglas (ftUS)|4152|7385|86|45.8833333333333 -91.9166666666667 1.0000385418 194000 0.013|
2|~WISCRS Door (m)|4152|7436|69|44.4 -87.2722222222222 1.0000187521 158801.1176 0.0023|
1|~WISCRS Door (ftUS)|4152|7437|86|44.4 -87.2722222222222 1.0000187521 521000 0.008|
2|~WISCRS Dodge and Jefferson (m)|4152|7494|69|41.4722222222222 -88.775 1.0000346418 263347.7263 0.0076|
2|~WISCRS Dodge and Jefferson (ftUS)|4152|7495|86|41.4722222222222 -88.775 1.0000346418 863999.999 0.025|
2|~WISCRS Dane (m)|4152|7492|74|43.0695160375 -89.4222222222222 1.0000384786 247193.2944 146591.9896|
2|~WISCRS Dane (ftUS)|4152|7493|81|43.0695160375 -89.4222222222222 1.0000384786 811000 480943.886|
3|~WISCRS Crawford (m)|4152|7490|74|43.200055605 -90.9388888888889 1.0000349151 113690.6274 53703.1201|
1|~WISCRS Crawford (ftUS)|4152|7491|81|43.200055605 -90.9388888888889 1.0000349151 373000 176190.987|
1|~WISCRS Columbia (m)|4152|7488|74|43.4625466458333 -89.3944444444444 1.00003498 169164.3381 111569.6134|
2|~WISCRS Columbia (ftUS)|4152|7489|81|43.4625466458333 -89.3944444444444 1.00003498 554999.999 366041.307|
1|~WISCRS Clark (m)|4152|7434|69|43.6 -90.7083333333333 1.0000463003 199949.1989 0.0086|
1|~WISCRS Clark (ftUS)|4152|7435|86|43.6 -90.7083333333333 1.0000463003 655999.997 0.028|
1|~WISCRS Chippewa (m)|4152|7432|74|44.9778568986111 -91.2944444444444 1.0000391127 60045.72 44091.4346|
1|~WISCRS Chippewa (ftUS)|4152|7433|81|44.9778568986111 -91.2944444444444 1.0000391127 197000 144656.648|
1|~WISCRS Calumet, Fond du Lac, Outagamie and Winnebago (m)|4152|7486|69|42.7194444444444 -88.5 1.0000286569 244754.8893 0.0049|
1|~WISCRS Calumet, Fond du Lac, Outagamie and Winnebago (ftUS)|4152|7487|86|42.7194444444444 -88.5 1.0000286569 802999.999 0.016|
1|~WISCRS Burnett (m)|4152|7382|74|45.8987148658333 -92.4577777777778 1.0000383841 64008.1276 59445.9043|
1|~WISCRS Burnett (ftUS)|4152|7383|81|45.8987148658333 -92.4577777777778 1.0000383841 209999.999 195032.104|
1|~WISCRS Buffalo (m)|4152|7430|69|43.4813888888889 -91.7972222222222 1.0000382778 175260.3502 0.0048|
1|~WISCRS Buffalo (ftUS)|4152|7431|86|43.4813888888889 -91.7972222222222 1.0000382778 574999.999 0.016|
2|~WISCRS Brown (m)|4152|7428|69|43 -88 1.00002 31600 4600|
1|~WISCRS Brown (ftUS)|4152|7429|86|43 -88 1.00002 103674.333 15091.833|
1|~WISCRS Bayfield (m)|4152|7380|74|46.6696483772222 -91.1527777777778 1.0000331195 228600.4575 148551.4837|
2|~WISCRS Bayfield (ftUS)|4152|7381|81|46.6696483772222 -91.1527777777778 1.0000331195 750000.001 487372.659|
2|~WISCRS Barron (m)|4152|7426|69|45.1333333333333 -91.85 1.0000486665 93150 0.0029|
2|~WISCRS Barron (ftUS)|4152|7427|86|45.1333333333333 -91.85 1.0000486665 305609.625 0.01|
2|~WISCRS Ashland (m)|4152|7378|69|45.7061111111111 -90.6222222222222 1.0000495683 172821.9461 0.0017|
2|~WISCRS Ashland (ftUS)|4152|7379|86|45.7061111111111 -90.6222222222222 1.0000495683 567000.001 0.006|
1|~WISCRS Adams and Juneau (m)|4152|7484|69|43.3666666666667 -90 1.0000365285 147218.6942 0.0037|
1|~WISCRS Adams and Juneau (ftUS)|4152|7485|86|43.3666666666667 -90 1.0000365285 482999.999 0.012|
85|~Oregon Burns-Harper zone (m)|6318|8273|69|43.5 -117.666666666667 1.00014 90000 0|
1|~Oregon Burns-Harper zone (ft)|6318|8274|85|43.5 -117.666666666667 1.00014 295275.5906 0|
1|~Oregon Canyon City-Burns zone (m)|6318|8275|69|43.5 -119 1.00022 20000 0|
1|~Oregon Canyon City-Burns zone (ft)|6318|8276|85|43.5 -119 1.00022 65616.7979 0|
1|~Oregon Coast Range North zone (m)|6318|8277|74|45.5833333333333 -123.416666666667 1.000045 30000 20000|
1|~Oregon Coast Range North zone (ft)|6318|8278|124|45.5833333333333 -123.416666666667 1.000045 98425.1969 65616.7979|
1|~Oregon Dayville-Prairie City zone (m)|6318|8279|69|44.25 -119.633333333333 1.00012 20000 0|
1|~Oregon Dayville-Prairie City zone (ft)|6318|8280|85|44.25 -119.633333333333 1.00012 65616.7979 0|
1|~Oregon Denio-Burns zone (m)|6318|8281|69|41.75 -118.416666666667 1.00019 80000 0|
1|~Oregon Denio-Burns zone (ft)|6318|8282|85|41.75 -118.416666666667 1.00019 262467.1916 0|
1|~Oregon Halfway zone (m)|6318|8283|74|45.25 -117.25 1.000085 40000 70000|
1|~Oregon Halfway zone (ft)|6318|8284|124|45.25 -117.25 1.000085 131233.5958 229658.7927|
1|~Oregon Medford-Diamond Lake zone (m)|6318|8285|74|42 -122.25 1.00004 60000 -60000|
1|~Oregon Medford-Diamond Lake zone (ft)|6318|8286|124|42 -122.25 1.00004 196850.3937 -196850.3937|
1|~Oregon Mitchell zone (m)|6318|8287|74|47 -120.25 0.99927 30000 290000|
1|~Oregon Mitchell zone (ft)|6318|8288|124|47 -120.25 0.99927 98425.1969 951443.5696|
1|~Oregon North Central zone (m)|6318|8289|74|46.1666666666667 -120.5 1 100000 140000|
1|~Oregon North Central zone (ft)|6318|8290|124|46.1666666666667 -120.5 1 328083.9895 459317.5853|
1|~Oregon Ochoco Summit zone (m)|6318|8291|74|43.5 -120.5 1.00006 40000 -80000|
1|~Oregon Ochoco Summit zone (ft)|6318|8292|124|43.5 -120.5 1.00006 131233.5958 -262467.1916|
1|~Oregon Owyhee zone (m)|6318|8293|69|41.75 -117.583333333333 1.00018 70000 0|
1|~Oregon Owyhee zone (ft)|6318|8294|85|41.75 -117.583333333333 1.00018 229658.7927 0|
1|~Oregon Pilot Rock-Ukiah zone (m)|6318|8295|74|46.1666666666667 -119 1.000025 50000 130000|
1|~Oregon Pilot Rock-Ukiah zone (ft)|6318|8296|124|46.1666666666667 -119 1.000025 164041.9948 426509.1864|
1|~Oregon Prairie City-Brogan zone (m)|6318|8297|74|44 -118 1.00017 60000 0|
1|~Oregon Prairie City-Brogan zone (ft)|6318|8298|124|44 -118 1.00017 196850.3937 0|
1|~Oregon Riley-Lakeview zone (m)|6318|8299|69|41.75 -120.333333333333 1.000215 70000 0|
1|~Oregon Riley-Lakeview zone (ft)|6318|8300|85|41.75 -120.333333333333 1.000215 229658.7927 0|
1|~Oregon Siskiyou Pass zone (m)|6318|8301|74|42.5 -122.583333333333 1.00015 10000 60000|
1|~Oregon Siskiyou Pass zone (ft)|6318|8302|124|42.5 -122.583333333333 1.00015 32808.399 196850.3937|
1|~Oregon Ukiah-Fox zone (m)|6318|8303|74|45.25 -119 1.00014 30000 90000|
1|~Oregon Ukiah-Fox zone (ft)|6318|8304|124|45.25 -119 1.00014 98425.1969 295275.5906|
1|~Oregon Wallowa zone (m)|6318|8305|69|45.25 -117.5 1.000195 60000 0|
1|~Oregon Wallowa zone (ft)|6318|8306|85|45.25 -117.5 1.000195 196850.3937 0|
1|~Oregon Warner Highway zone (m)|6318|8307|74|42.5 -120 1.000245 40000 60000|
1|~Oregon Warner Highway zone (ft)|6318|8308|124|42.5 -120 1.000245 131233.5958 196850.3937|
1|~Oregon Willamette Pass zone (m)|6318|8309|69|43 -122 1.000223 20000 0|
1|~Oregon Willamette Pass zone (ft)|6318|8310|85|43 -122 1.000223 65616.7979 0|
4|~Krovak|8351|5509|75|49.5 24.8333333333333 30.2881397527778 78.5 0.9999 0 0|
1|~Krovak East North|8351|5510|116|49.5 24.8333333333333 30.2881397527778 78.5 0.9999 0 0|
26|~NCRS Las Vegas (m)|4269|8373|69|36.25 -114.966666666667 1.0001 100000 200000|
1|~NCRS Las Vegas (ftUS)|4269|8374|86|36.25 -114.966666666667 1.0001 328083.3333 656166.6667|
1|~NCRS Las Vegas high (m)|4269|8375|69|36.25 -114.966666666667 1.000135 300000 400000|
1|~NCRS Las Vegas high (ftUS)|4269|8376|86|36.25 -114.966666666667 1.000135 984250 1312333.3333|
1|~NCRS Las Vegas (m)|6318|8373|69|36.25 -114.966666666667 1.0001 100000 200000|
1|~NCRS Las Vegas (ftUS)|6318|8374|86|36.25 -114.966666666667 1.0001 328083.3333 656166.6667|
1|~NCRS Las Vegas high (m)|6318|8375|69|36.25 -114.966666666667 1.000135 300000 400000|
2|~NCRS Las Vegas high (ftUS)|6318|8376|86|36.25 -114.966666666667 1.000135 984250 1312333.3333|
4|~WEIPA94|4283|8389|69|0 141 0.999929 300000 2000000|
4|~Gauss-Kruger CM 9E|4258|16302|69|0 9 1 500000 0|
38|~Macao Grid|8428|8432|71|22.2123972222222 113.536469444444 1 20000 20000|
8|~Laborde Grid|4297|8440|129|-18.9 46.4372291666667 18.9 0.9995 400000 800000|
14|~UTM zone 53S|7073|16153|69|0 135 0.9996 500000 10000000|
1|~UTM zone 54S|7073|16154|69|0 141 0.9996 500000 10000000|
62|~KS RCS zone 1|6318|8458|86|37.5 -101.6 1.000156 1500000 0|
1|~KS RCS zone 2|6318|8459|86|37.5 -100.95 1.000134 2500000 0|
1|~KS RCS zone 3|6318|8490|86|37.5 -100.35 1.000116 3500000 0|
1|~KS RCS zone 4|6318|8491|86|37.5 -99.45 1.000082 4500000 0|
1|~KS RCS zone 5|6318|8492|86|37.5 -98.6666666666667 1.000078 5500000 0|
1|~KS RCS zone 6|6318|8493|86|37.5 -98.15 1.000068 6500000 0|
1|~KS RCS zone 7|6318|8494|86|37.5 -97.3333333333333 1.000049 7500000 0|
1|~KS RCS zone 8|6318|8495|81|39.1666666666667 -96.5 1.000044 8500000 600000|
1|~KS RCS zone 9|6318|8498|81|38.5 -96.5 1.00005 9500000 300000|
1|~KS RCS zone 10|6318|8499|81|39.6333333333333 -95.75 1.00004 10500000 700000|
1|~KS RCS zone 11|6318|8500|81|39.1 -95.25 1.000033 11500000 600000|
1|~KS RCS zone 12|6318|8501|86|36.75 -101.416666666667 1.00014 12500000 0|
2|~KS RCS zone 13|6318|8502|86|36.75 -100.4 1.000109 13500000 0|
2|~KS RCS zone 14|6318|8503|86|36.75 -99.6666666666667 1.000097 14500000 0|
1|~KS RCS zone 15|6318|8504|86|36.75 -99.2 1.000087 15500000 0|
1|~KS RCS zone 16|6318|8505|86|36.75 -98.55 1.000069 16500000 0|
1|~KS RCS zone 17|6318|8506|81|37.7666666666667 -97.5 1.000059 17500000 400000|
2|~KS RCS zone 18|6318|8507|81|37.1833333333333 -97.5 1.000055 18500000 200000|
1|~KS RCS zone 19|6318|8515|86|36.75 -95.9666666666667 1.000034 19500000 0|
1|~KS RCS zone 20|6318|8516|86|36.75 -95.0833333333333 1.000031 20500000 0|
137|~Balkans zone 5|3906|18275|69|0 15 0.9999 5500000 0|
1|~Balkans zone 6|3906|18276|69|0 18 0.9999 6500000 0|
1|~Balkans zone 8|3906|18278|69|0 24 0.9999 8500000 0|
3|~UTM zone 34N|8685|16034|69|0 21 0.9996 500000 0|
4|~Slovenia Grid|3906|19967|69|0 15 0.9999 500000 0|
1|~UTM zone 33N|4765|16033|69|0 15 0.9996 500000 0|
5|~UTM zone 54N|6325|16054|69|0 141 0.9996 500000 0|
1|~UTM zone 55N|6325|16055|69|0 147 0.9996 500000 0|
133|~Idaho Transverse Mercator|4269|8825|69|42 -114 0.9996 2500000 1200000|
10|~UTM zone 36N|8818|16036|69|0 33 0.9996 500000 0|
1|~UTM zone 37N|8818|16037|69|0 39 0.9996 500000 0|
1|~UTM zone 38N|8818|16038|69|0 45 0.9996 500000 0|
1|~UTM zone 39N|8818|16039|69|0 51 0.9996 500000 0|
1|~UTM zone 40N|8818|16040|69|0 57 0.9996 500000 0|
63|~UTM zone 1S|8900|16101|69|0 -177 0.9996 500000 10000000|
5|~CRTM05|8907|5366|69|0 -84 0.9999 500000 0|
1|~UTM zone 16N|8907|16016|69|0 -87 0.9996 500000 0|
1|~UTM zone 17N|8907|16017|69|0 -81 0.9996 500000 0|
40|~UTM zone 18S|8949|16118|69|0 -75 0.9996 500000 10000000|
1|~UTM zone 19S|8949|16119|69|0 -69 0.9996 500000 10000000|
88|~LAEA Europe|8086|19986|97|52 10 4321000 3210000|
1|~LCC Europe|8086|19985|96|52 10 35 65 4000000 2800000|
101|~Balkans zone 7|9140|18277|69|0 21 0.9999 7500000 0|
8|~UTM zone 18S|9148|16118|69|0 -75 0.9996 500000 10000000|
1|~UTM zone 19S|9148|16119|69|0 -69 0.9996 500000 10000000|
4|~UTM zone 18S|9153|16118|69|0 -75 0.9996 500000 10000000|
1|~UTM zone 19S|9153|16119|69|0 -69 0.9996 500000 10000000|
1|~UTM zone 32S|8699|16132|69|0 9 0.9996 500000 10000000|
1|~UTM zone 33S|8699|16133|69|0 15 0.9996 500000 10000000|
1|~UTM zone 34S|8699|16134|69|0 21 0.9996 500000 10000000|
1|~TM 12 SE|8699|16612|69|0 12 0.9996 500000 10000000|
32|~NIWA Albers|4326|9190|94|-40 175 -30 -50 0 0|
14|~TM-3 103-00|4756|9058|69|0 103 0.9999 500000 0|
1|~TM-3 104-00|4756|9192|69|0 104 0.9999 500000 0|
1|~TM-3 104-30|4756|9193|69|0 104.5 0.9999 500000 0|
1|~TM-3 104-45|4756|9194|69|0 104.75 0.9999 500000 0|
1|~TM-3 105-30|4756|9195|69|0 105.5 0.9999 500000 0|
1|~TM-3 105-45|4756|9196|69|0 105.75 0.9999 500000 0|
1|~TM-3 106-00|4756|9197|69|0 106 0.9999 500000 0|
1|~TM-3 106-15|4756|9198|69|0 106.25 0.9999 500000 0|
1|~TM-3 106-30|4756|9199|69|0 106.5 0.9999 500000 0|
1|~TM-3 107-00|4756|9200|69|0 107 0.9999 500000 0|
1|~TM-3 107-15|4756|9201|69|0 107.25 0.9999 500000 0|
1|~TM-3 107-30|4756|9202|69|0 107.5 0.9999 500000 0|
1|~TM-3 108-15|4756|9203|69|0 108.25 0.9999 500000 0|
1|~TM-3 108-30|4756|9204|69|0 108.5 0.9999 500000 0|
3|~ZAF BSU Albers 25E|4148|9219|130|-30 25 -22 -38 1400000 1300000|
1|~ZAF BSU Albers 44E|4148|9220|130|-42 44 -34 -50 1200000 1300000|
27|~Argentina 1|9248|18031|71|-90 -72 1 1500000 0|
1|~Argentina 2|9248|18032|71|-90 -69 1 2500000 0|
2|~Argentina 2|9251|18032|71|-90 -69 1 2500000 0|
2|~Argentina 2|9253|18032|71|-90 -69 1 2500000 0|
11|~UTM zone 19S|5340|16119|69|0 -69 0.9996 500000 10000000|
6|~Austria West|4312|9268|71|0 10.3333333333333 1 0 0|
1|~Austria Central|4312|9269|71|0 13.3333333333333 1 0 0|
1|~Austria East|4312|9270|71|0 16.3333333333333 1 0 0|
11|~Argentina 1|4161|18031|71|-90 -72 1 1500000 0|
1|~Argentina 3|4161|18033|71|-90 -66 1 3500000 0|
10|~UTM zone 39N|9294|16039|69|0 51 0.9996 500000 0|
1|~UTM zone 40N|9294|16040|69|0 57 0.9996 500000 0|
1|~UTM zone 41N|9294|16041|69|0 63 0.9996 500000 0|
3|HS2 Survey Grid|9299|9301|69|52.3 -1.5 1 198873.0046 375064.3871|
11|~US National Atlas Equal Area|4267|3899|82|45 -100 0 0|
43|~IBCSO Polar Stereographic|4326|9353|95|-65 0 0 0|
2|~UTM zone 36N|9333|16036|69|0 33 0.9996 500000 0|
1|~UTM zone 37N|9333|16037|69|0 39 0.9996 500000 0|
1|~UTM zone 38N|9333|16038|69|0 45 0.9996 500000 0|
1|~UTM zone 39N|9333|16039|69|0 51 0.9996 500000 0|
1|~UTM zone 40N|9333|16040|69|0 57 0.9996 500000 0|
7|TPEN11 Grid|9364|9366|69|53.5 -2.25 1 203252.175 407512.765|
6|MML07 Grid|9372|9370|69|52.45 -0.85 1 49350.157 108398.212|
4|~Origen-Nacional|4686|9376|71|4 -73 0.9992 5000000 2000000|
10|AbInvA96_2020 Grid|9384|9385|69|57.4 -3.2 1 155828.702 115225.707|
4|~UTM zone 35N|7798|16035|69|0 27 0.9996 500000 0|
13|~UTM zone 27N|9403|16027|69|0 -21 0.9996 500000 0|
1|~UTM zone 28N|9403|16028|69|0 -15 0.9996 500000 0|
1|~UTM zone 27N|4728|16027|69|0 -21 0.9996 500000 0|
1|~UTM zone 28N|4728|16028|69|0 -15 0.9996 500000 0|
49|GBK19 Grid|9453|9455|69|55.75 -4.35 1 93720.394 113870.493|
17|~Australian Albers|7844|17365|94|0 132 -18 -36 0 0|
3|~UTM zone 46N|9470|16046|69|0 93 0.9996 500000 0|
1|~UTM zone 47N|9470|16047|69|0 99 0.9996 500000 0|
1|~UTM zone 48N|9470|16048|69|0 105 0.9996 500000 0|
1|~UTM zone 49N|9470|16049|69|0 111 0.9996 500000 0|
1|~UTM zone 50N|9470|16050|69|0 117 0.9996 500000 0|
1|~UTM zone 51N|9470|16051|69|0 123 0.9996 500000 0|
1|~UTM zone 52N|9470|16052|69|0 129 0.9996 500000 0|
5|~UTM zone 47S|9470|16147|69|0 99 0.9996 500000 10000000|
1|~UTM zone 48S|9470|16148|69|0 105 0.9996 500000 10000000|
1|~UTM zone 49S|9470|16149|69|0 111 0.9996 500000 10000000|
1|~UTM zone 50S|9470|16150|69|0 117 0.9996 500000 10000000|
1|~UTM zone 51S|9470|16151|69|0 123 0.9996 500000 10000000|
1|~UTM zone 52S|9470|16152|69|0 129 0.9996 500000 10000000|
1|~UTM zone 53S|9470|16153|69|0 135 0.9996 500000 10000000|
1|~UTM zone 54S|9470|16154|69|0 141 0.9996 500000 10000000|
4|~CABA 2019|5340|9497|71|-34.6292666666667 -58.4633083333333 1 20000 70000|
176|~USFS R6 Albers|4269|9673|94|34 -120 43 48 600000 0|
4|~Bangladesh Transverse Mercator|4682|9677|69|0 90 0.9996 500000 -2000000|
2|~TM 90 NE|4326|16490|69|0 90 0.9996 500000 0|
17|~UTM zone 12S|9696|16112|69|0 -111 0.9996 500000 10000000|
1|~UTM zone 18S|9696|16118|69|0 -75 0.9996 500000 10000000|
1|~UTM zone 19S|9696|16119|69|0 -69 0.9996 500000 10000000|
10|~UTM zone 23N|4617|16023|69|0 -45 0.9996 500000 0|
3|~UTM zone 24N|4269|16024|69|0 -39 0.9996 500000 0|
1|~UTM zone 24N|4617|16024|69|0 -39 0.9996 500000 0|
3|~UTM zone 34N|4670|16034|69|0 21 0.9996 500000 0|
25|EOS21 Grid|9739|9738|69|56.35 -2.75 1 74996.927 133508.35|
7|~Alabama East (ftUS)|6318|9746|86|30.5 -85.8333333333333 0.99996 656166.667 0|
1|~Alabama West (ftUS)|6318|9747|86|30 -87.5 0.999933333 1968500 0|
12|ECML14_NB Grid|9758|9760|69|55.05 -1.55 1 112242.8512 402313.7432|
5|EWR2 Grid|9763|9765|69|51.95 -0.9 1 192519.9715 146942.6806|
27|~Lambert-93|9777|18085|80|46.5 3 49 44 700000 6600000|
1|~Lambert-93|9782|18085|80|46.5 3 49 44 700000 6600000|
27|~LCS-32 Kyiv region|5561|9796|71|0 30.5 1 300000 0|
1|~CC42|9777|18101|80|42 3 41.25 42.75 1700000 1200000|
1|~CC43|9777|18102|80|43 3 42.25 43.75 1700000 2200000|
1|~CC44|9777|18103|80|44 3 43.25 44.75 1700000 3200000|
1|~CC45|9777|18104|80|45 3 44.25 45.75 1700000 4200000|
1|~CC46|9777|18105|80|46 3 45.25 46.75 1700000 5200000|
1|~CC47|9777|18106|80|47 3 46.25 47.75 1700000 6200000|
1|~CC48|9777|18107|80|48 3 47.25 48.75 1700000 7200000|
1|~CC49|9777|18108|80|49 3 48.25 49.75 1700000 8200000|
1|~CC50|9777|18109|80|50 3 49.25 50.75 1700000 9200000|
1|~LCS-01 Crimea|5561|9797|71|0 34.5 1 300000 0|
1|~LCS-05 Vinnytsia|5561|9798|71|0 28.6666666666667 1 300000 0|
1|~LCS-07 Volyn|5561|9799|71|0 24.8333333333333 1 300000 0|
1|~LCS-12 Dnipropetrovsk|5561|9800|71|0 35 1 300000 0|
1|~LCS-14 Donetsk|5561|9801|71|0 37.5 1 300000 0|
1|~LCS-18 Zhytomyr|5561|9802|71|0 28.5 1 300000 0|
1|~LCS-21 Zakarpattia|5561|9803|71|0 23.5 1 300000 0|
1|~LCS-23 Zaporizhzhia|5561|9804|71|0 36 1 300000 0|
1|~LCS-26 Ivano-Frankivsk|5561|9805|71|0 24.75 1 300000 0|
1|~LCS-35 Kirovohrad|5561|9806|71|0 32 1 300000 0|
1|~LCS-44 Luhansk|5561|9807|71|0 39 1 300000 0|
1|~CC42|9782|18101|80|42 3 41.25 42.75 1700000 1200000|
1|~CC43|9782|18102|80|43 3 42.25 43.75 1700000 2200000|
1|~CC44|9782|18103|80|44 3 43.25 44.75 1700000 3200000|
1|~CC45|9782|18104|80|45 3 44.25 45.75 1700000 4200000|
1|~CC46|9782|18105|80|46 3 45.25 46.75 1700000 5200000|
1|~CC47|9782|18106|80|47 3 46.25 47.75 1700000 6200000|
1|~CC48|9782|18107|80|48 3 47.25 48.75 1700000 7200000|
1|~CC49|9782|18108|80|49 3 48.25 49.75 1700000 8200000|
1|~CC50|9782|18109|80|50 3 49.25 50.75 1700000 9200000|
1|~LCS-46 Lviv|5561|9808|71|0 24 1 300000 0|
1|~LCS-48 Mykolaiv|5561|9809|71|0 31.8333333333333 1 300000 0|
1|~LCS-51 Odessa|5561|9810|71|0 30 1 300000 0|
1|~LCS-53 Poltava|5561|9811|71|0 33.8333333333333 1 300000 0|
1|~LCS-56 Rivne|5561|9812|71|0 27 1 300000 0|
1|~LCS-59 Sumy|5561|9813|71|0 34.5 1 300000 0|
1|~LCS-61 Ternopil|5561|9814|71|0 25.5 1 300000 0|
1|~LCS-63 Kharkiv|5561|9815|71|0 36.5 1 300000 0|
1|~LCS-65 Kherson|5561|9816|71|0 33.5 1 300000 0|
1|~LCS-68 Khmelnytsky|5561|9812|71|0 27 1 300000 0|
1|~LCS-71 Cherkasy|5561|9817|71|0 31.5 1 300000 0|
1|~LCS-73 Chernivtsi|5561|9818|71|0 26 1 300000 0|
1|~LCS-74 Chernihiv|5561|9819|71|0 32 1 300000 0|
1|~LCS-80 Kyiv city|5561|9796|71|0 30.5 1 300000 0|
1|~LCS-85 Sevastopol|5561|9820|71|0 33 1 300000 0|
4|MRH21 Grid|9866|9868|69|52.3 -1.8 1 227286.9881 265751.2874|
5|~PNGMG94 zone 57|5546|9872|69|0 159 0.9996 500000 10000000|
1|~PNGMG94 zone 58|5546|9873|69|0 165 0.9996 500000 10000000|
5|MOLDOR11 Grid|9871|9879|69|53.35 -1.9 1 226574.2032 390894.838|
63|EBBWV14 Grid|9939|9942|69|51.75 -3.1 1 106702.326 119968.1395|
2|Macedonia State Coordinate System truncated|3906|9911|69|0 21 0.9999 500000 -4000000|
2|~LAEA Iceland|5324|9946|82|65 -19 1700000 1300000|
20|HULLEE13 Grid|9964|9966|69|53.75 -0.95 1 140859.7394 247512.2812|
5|SCM22 Grid|9969|9971|69|56.6 -3.85 1 108600.972 239087.349|
5|FNL22 Grid|9974|9976|69|58 -3.8 1 139618.9493 183110.794|
10025|MWC18 Grid|20033|10127|69|53.35 -2.55 1 171975.9382 116744.6938|
2|~Gauss-Kruger zone 4|4200|16204|71|0 21 1 4500000 0|
1|~Gauss-Kruger zone 5|4200|16205|71|0 27 1 5500000 0|
1|~Gauss-Kruger zone 6|4200|16206|71|0 33 1 6500000 0|
1|~Gauss-Kruger zone 7|4200|16207|71|0 39 1 7500000 0|
1|~Gauss-Kruger zone 8|4200|16208|71|0 45 1 8500000 0|
1|~Gauss-Kruger zone 9|4200|16209|71|0 51 1 9500000 0|
1|~Gauss-Kruger zone 10|4200|16210|71|0 57 1 10500000 0|
1|~Gauss-Kruger zone 11|4200|16211|71|0 63 1 11500000 0|
1|~Gauss-Kruger zone 12|4200|16212|71|0 69 1 12500000 0|
1|~Gauss-Kruger zone 13|4200|16213|71|0 75 1 13500000 0|
1|~Gauss-Kruger zone 14|4200|16214|71|0 81 1 14500000 0|
1|~Gauss-Kruger zone 15|4200|16215|71|0 87 1 15500000 0|
1|~Gauss-Kruger zone 16|4200|16216|71|0 93 1 16500000 0|
1|~Gauss-Kruger zone 17|4200|16217|71|0 99 1 17500000 0|
1|~Gauss-Kruger zone 18|4200|16218|71|0 105 1 18500000 0|
1|~Gauss-Kruger zone 19|4200|16219|71|0 111 1 19500000 0|
1|~Gauss-Kruger zone 20|4200|16220|71|0 117 1 20500000 0|
1|~Gauss-Kruger zone 21|4200|16221|71|0 123 1 21500000 0|
1|~Gauss-Kruger zone 22|4200|16222|71|0 129 1 22500000 0|
1|~Gauss-Kruger zone 23|4200|16223|71|0 135 1 23500000 0|
1|~Gauss-Kruger zone 24|4200|16224|71|0 141 1 24500000 0|
1|~Gauss-Kruger zone 25|4200|16225|71|0 147 1 25500000 0|
1|~Gauss-Kruger zone 26|4200|16226|71|0 153 1 26500000 0|
1|~Gauss-Kruger zone 27|4200|16227|71|0 159 1 27500000 0|
1|~Gauss-Kruger zone 28|4200|16228|71|0 165 1 28500000 0|
1|~Gauss-Kruger zone 29|4200|16229|71|0 171 1 29500000 0|
1|~Gauss-Kruger zone 30|4200|16230|71|0 177 1 30500000 0|
1|~Gauss-Kruger zone 31|4200|16231|71|0 -177 1 31500000 0|
1|~Gauss-Kruger zone 32|4200|16232|71|0 -171 1 32500000 0|
10|~UTM zone 12S|20041|16112|69|0 -111 0.9996 500000 10000000|
5|~BCSG2020|7844|10147|69|-28 153 0.99999 150000 200000|
1|~UTM zone 18S|20041|16118|69|0 -75 0.9996 500000 10000000|
1|~UTM zone 19S|20041|16119|69|0 -69 0.9996 500000 10000000|
1|~Amtrak NECCS21 (ft)|6318|10148|128|40.8333333333333 -74 58 58 0.99999 1500000 1500000|
14|~Gauss-Kruger 4N|4200|16304|71|0 21 1 500000 0|1
1|~Gauss-Kruger 5N|4200|16305|71|0 27 1 500000 0|1
1|~Gauss-Kruger 6N|4200|16306|71|0 33 1 500000 0|1
1|~Gauss-Kruger 7N|4200|16307|71|0 39 1 500000 0|1
1|~Gauss-Kruger 8N|4200|16308|71|0 45 1 500000 0|1
1|~Gauss-Kruger 9N|4200|16309|71|0 51 1 500000 0|1
1|~Gauss-Kruger 10N|4200|16310|71|0 57 1 500000 0|1
1|~Gauss-Kruger 11N|4200|16311|71|0 63 1 500000 0|1
1|~Gauss-Kruger 12N|4200|16312|71|0 69 1 500000 0|1
1|~Gauss-Kruger 13N|4200|16313|71|0 75 1 500000 0|1
1|~Gauss-Kruger 14N|4200|16314|71|0 81 1 500000 0|1
1|~Gauss-Kruger 15N|4200|16315|71|0 87 1 500000 0|1
1|~Gauss-Kruger 16N|4200|16316|71|0 93 1 500000 0|1
1|~Gauss-Kruger 17N|4200|16317|71|0 99 1 500000 0|1
1|~Gauss-Kruger 18N|4200|16318|71|0 105 1 500000 0|1
1|~Gauss-Kruger 19N|4200|16319|71|0 111 1 500000 0|1
1|~Gauss-Kruger 20N|4200|16320|71|0 117 1 500000 0|1
1|~Gauss-Kruger 21N|4200|16321|71|0 123 1 500000 0|1
1|~Gauss-Kruger 22N|4200|16322|71|0 129 1 500000 0|1
1|~Gauss-Kruger 23N|4200|16323|71|0 135 1 500000 0|1
1|~Gauss-Kruger 24N|4200|16324|71|0 141 1 500000 0|1
1|~Gauss-Kruger 25N|4200|16325|71|0 147 1 500000 0|1
1|~Gauss-Kruger 26N|4200|16326|71|0 153 1 500000 0|1
1|~Gauss-Kruger 27N|4200|16327|71|0 159 1 500000 0|1
1|~Gauss-Kruger 28N|4200|16328|71|0 165 1 500000 0|1
1|~Gauss-Kruger 29N|4200|16329|71|0 171 1 500000 0|1
1|~Gauss-Kruger 30N|4200|16330|71|0 177 1 500000 0|1
1|~Gauss-Kruger 31N|4200|16331|71|0 -177 1 500000 0|1
1|~Gauss-Kruger 32N|4200|16332|71|0 -171 1 500000 0|1
43|~UTM zone 35N|4201|16035|69|0 27 0.9996 500000 0|
1|~UTM zone 36N|4201|16036|69|0 33 0.9996 500000 0|
1|~UTM zone 37N|4201|16037|69|0 39 0.9996 500000 0|
1|~UTM zone 38N|4201|16038|69|0 45 0.9996 500000 0|
110|~AMG zone 48|4202|17448|69|0 105 0.9996 500000 10000000|1
1|~AMG zone 49|4202|17449|69|0 111 0.9996 500000 10000000|
1|~AMG zone 50|4202|17450|69|0 117 0.9996 500000 10000000|
1|~AMG zone 51|4202|17451|69|0 123 0.9996 500000 10000000|
1|~AMG zone 52|4202|17452|69|0 129 0.9996 500000 10000000|
1|~AMG zone 53|4202|17453|69|0 135 0.9996 500000 10000000|
1|~AMG zone 54|4202|17454|69|0 141 0.9996 500000 10000000|
1|~AMG zone 55|4202|17455|69|0 147 0.9996 500000 10000000|
1|~AMG zone 56|4202|17456|69|0 153 0.9996 500000 10000000|
1|~AMG zone 57|4202|17457|69|0 159 0.9996 500000 10000000|
1|~AMG zone 58|4202|17458|69|0 165 0.9996 500000 10000000|
90|~AMG zone 48|4203|17448|69|0 105 0.9996 500000 10000000|1
1|~AMG zone 49|4203|17449|69|0 111 0.9996 500000 10000000|
1|~AMG zone 50|4203|17450|69|0 117 0.9996 500000 10000000|
1|~AMG zone 51|4203|17451|69|0 123 0.9996 500000 10000000|
1|~AMG zone 52|4203|17452|69|0 129 0.9996 500000 10000000|
1|~AMG zone 53|4203|17453|69|0 135 0.9996 500000 10000000|
1|~AMG zone 54|4203|17454|69|0 141 0.9996 500000 10000000|
1|~AMG zone 55|4203|17455|69|0 147 0.9996 500000 10000000|
1|~AMG zone 56|4203|17456|69|0 153 0.9996 500000 10000000|
1|~AMG zone 57|4203|17457|69|0 159 0.9996 500000 10000000|1
1|~AMG zone 58|4203|17458|69|0 165 0.9996 500000 10000000|1
78|~UTM zone 36N|4204|16036|69|0 33 0.9996 500000 0|
1|~UTM zone 37N|4204|16037|69|0 39 0.9996 500000 0|
1|~UTM zone 38N|4204|16038|69|0 45 0.9996 500000 0|
1|~UTM zone 39N|4204|16039|69|0 51 0.9996 500000 0|
1|~UTM zone 40N|4204|16040|69|0 57 0.9996 500000 0|
59|~Bahrain Grid|4204|19900|69|0 51 0.9996 500000 0|
39|~UTM zone 38N|4205|16038|69|0 45 0.9996 500000 0|
1|~UTM zone 39N|4205|16039|69|0 51 0.9996 500000 0|
251|~Portuguese National Grid|4803|19936|69|39.6666666666667 1 1 200000 300000|
1|~Portuguese Grid|4803|19969|69|39.6666666666667 1 1 0 0|
31|~UTM zone 22S|4208|16122|69|0 -51 0.9996 500000 10000000|
1|~UTM zone 23S|4208|16123|69|0 -45 0.9996 500000 10000000|
1|~UTM zone 24S|4208|16124|69|0 -39 0.9996 500000 10000000|
80|~Gauss-Kruger zone 4|7683|16204|71|0 21 1 4500000 0|
1|~Gauss-Kruger zone 5|7683|16205|71|0 27 1 5500000 0|
1|~Gauss-Kruger zone 6|7683|16206|71|0 33 1 6500000 0|
1|~Gauss-Kruger zone 7|7683|16207|71|0 39 1 7500000 0|
1|~Gauss-Kruger zone 8|7683|16208|71|0 45 1 8500000 0|
1|~Gauss-Kruger zone 9|7683|16209|71|0 51 1 9500000 0|
1|~Gauss-Kruger zone 10|7683|16210|71|0 57 1 10500000 0|
1|~Gauss-Kruger zone 11|7683|16211|71|0 63 1 11500000 0|
1|~Gauss-Kruger zone 12|7683|16212|71|0 69 1 12500000 0|
1|~Gauss-Kruger zone 13|7683|16213|71|0 75 1 13500000 0|
1|~Gauss-Kruger zone 14|7683|16214|71|0 81 1 14500000 0|
1|~Gauss-Kruger zone 15|7683|16215|71|0 87 1 15500000 0|
1|~Gauss-Kruger zone 16|7683|16216|71|0 93 1 16500000 0|
1|~Gauss-Kruger zone 17|7683|16217|71|0 99 1 17500000 0|
1|~Gauss-Kruger zone 18|7683|16218|71|0 105 1 18500000 0|
1|~Gauss-Kruger zone 19|7683|16219|71|0 111 1 19500000 0|
1|~Gauss-Kruger zone 20|7683|16220|71|0 117 1 20500000 0|
1|~Gauss-Kruger zone 21|7683|16221|71|0 123 1 21500000 0|
1|~Gauss-Kruger zone 22|7683|16222|71|0 129 1 22500000 0|
1|~Gauss-Kruger zone 23|7683|16223|71|0 135 1 23500000 0|
1|~Gauss-Kruger zone 24|7683|16224|71|0 141 1 24500000 0|
1|~Gauss-Kruger zone 25|7683|16225|71|0 147 1 25500000 0|
1|~Gauss-Kruger zone 26|7683|16226|71|0 153 1 26500000 0|
1|~Gauss-Kruger zone 27|7683|16227|71|0 159 1 27500000 0|
1|~Gauss-Kruger zone 28|7683|16228|71|0 165 1 28500000 0|
1|~Gauss-Kruger zone 29|7683|16229|71|0 171 1 29500000 0|
1|~Gauss-Kruger zone 30|7683|16230|71|0 177 1 30500000 0|
1|~Gauss-Kruger zone 31|7683|16231|71|0 -177 1 31500000 0|
1|~Gauss-Kruger zone 32|7683|16232|71|0 -171 1 32500000 0|
2|~UTM zone 34S|4209|16134|69|0 21 0.9996 500000 10000000|
1|~UTM zone 35S|4209|16135|69|0 27 0.9996 500000 10000000|
1|~UTM zone 36S|4209|16136|69|0 33 0.9996 500000 10000000|
68|~Gauss-Kruger CM 21E|7683|16304|71|0 21 1 500000 0|
1|~Gauss-Kruger CM 27E|7683|16305|71|0 27 1 500000 0|
1|~Gauss-Kruger CM 33E|7683|16306|71|0 33 1 500000 0|
1|~Gauss-Kruger CM 39E|7683|16307|71|0 39 1 500000 0|
1|~Gauss-Kruger CM 45E|7683|16308|71|0 45 1 500000 0|
1|~Gauss-Kruger CM 51E|7683|16309|71|0 51 1 500000 0|
1|~Gauss-Kruger CM 57E|7683|16310|71|0 57 1 500000 0|
1|~Gauss-Kruger CM 63E|7683|16311|71|0 63 1 500000 0|
1|~Gauss-Kruger CM 69E|7683|16312|71|0 69 1 500000 0|
1|~Gauss-Kruger CM 75E|7683|16313|71|0 75 1 500000 0|
1|~Gauss-Kruger CM 81E|7683|16314|71|0 81 1 500000 0|
1|~Gauss-Kruger CM 87E|7683|16315|71|0 87 1 500000 0|
1|~Gauss-Kruger CM 93E|7683|16316|71|0 93 1 500000 0|
1|~Gauss-Kruger CM 99E|7683|16317|71|0 99 1 500000 0|
1|~Gauss-Kruger CM 105E|7683|16318|71|0 105 1 500000 0|
1|~Gauss-Kruger CM 111E|7683|16319|71|0 111 1 500000 0|
1|~Gauss-Kruger CM 117E|7683|16320|71|0 117 1 500000 0|
1|~Gauss-Kruger CM 123E|7683|16321|71|0 123 1 500000 0|
1|~Gauss-Kruger CM 129E|7683|16322|71|0 129 1 500000 0|
1|~Gauss-Kruger CM 135E|7683|16323|71|0 135 1 500000 0|
1|~Gauss-Kruger CM 141E|7683|16324|71|0 141 1 500000 0|
1|~Gauss-Kruger CM 147E|7683|16325|71|0 147 1 500000 0|
1|~Gauss-Kruger CM 153E|7683|16326|71|0 153 1 500000 0|
1|~Gauss-Kruger CM 159E|7683|16327|71|0 159 1 500000 0|
1|~Gauss-Kruger CM 165E|7683|16328|71|0 165 1 500000 0|
1|~Gauss-Kruger CM 171E|7683|16329|71|0 171 1 500000 0|
1|~Gauss-Kruger CM 177E|7683|16330|71|0 177 1 500000 0|
1|~Gauss-Kruger CM 177W|7683|16331|71|0 -177 1 500000 0|
1|~Gauss-Kruger CM 171W|7683|16332|71|0 -171 1 500000 0|
3|~UTM zone 35S|4210|16135|69|0 27 0.9996 500000 10000000|
1|~UTM zone 36S|4210|16136|69|0 33 0.9996 500000 10000000|
1|~UTM zone 37S|4210|16137|69|0 39 0.9996 500000 10000000|
58|~UTM zone 35N|4210|16035|69|0 27 0.9996 500000 0|
1|~UTM zone 36N|4210|16036|69|0 33 0.9996 500000 0|
1|~UTM zone 37N|4210|16037|69|0 39 0.9996 500000 0|
3|~NEIEZ|4813|19905|90|110 0.997 3900000 900000|1
48|~UTM zone 48S|4211|16148|69|0 105 0.9996 500000 10000000|
1|~UTM zone 49S|4211|16149|69|0 111 0.9996 500000 10000000|
1|~UTM zone 50S|4211|16150|69|0 117 0.9996 500000 10000000|
57|~GSK 3GK zone 7|7683|16907|71|0 21 1 7250000 0|
1|~GSK 3GK zone 8|7683|16908|71|0 24 1 8250000 0|
1|~GSK 3GK zone 9|7683|16909|71|0 27 1 9250000 0|
1|~GSK 3GK zone 10|7683|16910|71|0 30 1 10250000 0|
1|~GSK 3GK zone 11|7683|16911|71|0 33 1 11250000 0|
1|~GSK 3GK zone 12|7683|16912|71|0 36 1 12250000 0|
1|~GSK 3GK zone 13|7683|16913|71|0 39 1 13250000 0|
1|~GSK 3GK zone 14|7683|16914|71|0 42 1 14250000 0|
1|~GSK 3GK zone 15|7683|16915|71|0 45 1 15250000 0|
1|~GSK 3GK zone 16|7683|16916|71|0 48 1 16250000 0|
1|~GSK 3GK zone 17|7683|16917|71|0 51 1 17250000 0|
1|~GSK 3GK zone 18|7683|16918|71|0 54 1 18250000 0|
1|~GSK 3GK zone 19|7683|16919|71|0 57 1 19250000 0|
1|~GSK 3GK zone 20|7683|16920|71|0 60 1 20250000 0|
1|~GSK 3GK zone 21|7683|16921|71|0 63 1 21250000 0|
1|~GSK 3GK zone 22|7683|16922|71|0 66 1 22250000 0|
1|~GSK 3GK zone 23|7683|16923|71|0 69 1 23250000 0|
1|~GSK 3GK zone 24|7683|16924|71|0 72 1 24250000 0|
1|~GSK 3GK zone 25|7683|16925|71|0 75 1 25250000 0|
1|~GSK 3GK zone 26|7683|16926|71|0 78 1 26250000 0|
1|~GSK 3GK zone 27|7683|16927|71|0 81 1 27250000 0|
1|~GSK 3GK zone 28|7683|16928|71|0 84 1 28250000 0|
1|~GSK 3GK zone 29|7683|16929|71|0 87 1 29250000 0|
1|~GSK 3GK zone 30|7683|16930|71|0 90 1 30250000 0|
1|~GSK 3GK zone 31|7683|16931|71|0 93 1 31250000 0|
1|~GSK 3GK zone 32|7683|16932|71|0 96 1 32250000 0|
1|~GSK 3GK zone 33|7683|16933|71|0 99 1 33250000 0|
1|~GSK 3GK zone 34|7683|16934|71|0 102 1 34250000 0|
1|~GSK 3GK zone 35|7683|16935|71|0 105 1 35250000 0|
1|~GSK 3GK zone 36|7683|16936|71|0 108 1 36250000 0|
1|~GSK 3GK zone 37|7683|16937|71|0 111 1 37250000 0|
1|~GSK 3GK zone 38|7683|16938|71|0 114 1 38250000 0|
1|~GSK 3GK zone 39|7683|16939|71|0 117 1 39250000 0|
1|~GSK 3GK zone 40|7683|16940|71|0 120 1 40250000 0|
1|~GSK 3GK zone 41|7683|16941|71|0 123 1 41250000 0|
1|~GSK 3GK zone 42|7683|16942|71|0 126 1 42250000 0|
1|~GSK 3GK zone 43|7683|16943|71|0 129 1 43250000 0|
1|~GSK 3GK zone 44|7683|16944|71|0 132 1 44250000 0|
1|~GSK 3GK zone 45|7683|16945|71|0 135 1 45250000 0|
1|~GSK 3GK zone 46|7683|16946|71|0 138 1 46250000 0|
1|~GSK 3GK zone 47|7683|16947|71|0 141 1 47250000 0|
1|~GSK 3GK zone 48|7683|16948|71|0 144 1 48250000 0|
1|~GSK 3GK zone 49|7683|16949|71|0 147 1 49250000 0|
1|~GSK 3GK zone 50|7683|16950|71|0 150 1 50250000 0|
1|~GSK 3GK zone 51|7683|16951|71|0 153 1 51250000 0|
1|~GSK 3GK zone 52|7683|16952|71|0 156 1 52250000 0|
1|~GSK 3GK zone 53|7683|16953|71|0 159 1 53250000 0|
1|~GSK 3GK zone 54|7683|16954|71|0 162 1 54250000 0|
1|~GSK 3GK zone 55|7683|16955|71|0 165 1 55250000 0|
1|~GSK 3GK zone 56|7683|16956|71|0 168 1 56250000 0|
1|~GSK 3GK zone 57|7683|16957|71|0 171 1 57250000 0|
1|~GSK 3GK zone 58|7683|16958|71|0 174 1 58250000 0|
1|~GSK 3GK zone 59|7683|16959|71|0 177 1 59250000 0|
1|~GSK 3GK zone 60|7683|16960|71|0 180 1 60250000 0|
1|~GSK 3GK zone 61|7683|16961|71|0 -177 1 61250000 0|
1|~GSK 3GK zone 62|7683|16962|71|0 -174 1 62250000 0|
1|~GSK 3GK zone 63|7683|16963|71|0 -171 1 63250000 0|
1|~GSK 3GK zone 64|7683|16964|71|0 -168 1 64250000 0|
27|~British West Indies Grid|4212|19942|69|0 -62 0.9995 400000 0|
1|~Barbados National Grid|4212|19943|69|13.1763888888889 -59.5597222222222 0.9999986 30000 75000|
15|~GSK 3GK CM 21E|7683|17107|71|0 21 1 250000 0|
1|~GSK 3GK CM 24E|7683|17108|71|0 24 1 250000 0|
1|~GSK 3GK CM 27E|7683|17109|71|0 27 1 250000 0|
1|~GSK 3GK CM 30E|7683|17110|71|0 30 1 250000 0|
1|~GSK 3GK CM 33E|7683|17111|71|0 33 1 250000 0|
1|~GSK 3GK CM 36E|7683|17112|71|0 36 1 250000 0|
1|~GSK 3GK CM 39E|7683|17113|71|0 39 1 250000 0|
1|~GSK 3GK CM 42E|7683|17114|71|0 42 1 250000 0|
1|~GSK 3GK CM 45E|7683|17115|71|0 45 1 250000 0|
1|~GSK 3GK CM 48E|7683|17116|71|0 48 1 250000 0|
1|~GSK 3GK CM 51E|7683|17117|71|0 51 1 250000 0|
1|~GSK 3GK CM 54E|7683|17118|71|0 54 1 250000 0|
1|~GSK 3GK CM 57E|7683|17119|71|0 57 1 250000 0|
1|~GSK 3GK CM 60E|7683|17120|71|0 60 1 250000 0|
1|~GSK 3GK CM 63E|7683|17121|71|0 63 1 250000 0|
1|~GSK 3GK CM 66E|7683|17122|71|0 66 1 250000 0|
1|~GSK 3GK CM 69E|7683|17123|71|0 69 1 250000 0|
1|~GSK 3GK CM 72E|7683|17124|71|0 72 1 250000 0|
1|~GSK 3GK CM 75E|7683|17125|71|0 75 1 250000 0|
1|~GSK 3GK CM 78E|7683|17126|71|0 78 1 250000 0|
1|~GSK 3GK CM 81E|7683|17127|71|0 81 1 250000 0|
1|~GSK 3GK CM 84E|7683|17128|71|0 84 1 250000 0|
1|~GSK 3GK CM 87E|7683|17129|71|0 87 1 250000 0|
1|~GSK 3GK CM 90E|7683|17130|71|0 90 1 250000 0|
1|~GSK 3GK CM 93E|7683|17131|71|0 93 1 250000 0|
1|~GSK 3GK CM 96E|7683|17132|71|0 96 1 250000 0|
1|~GSK 3GK CM 99E|7683|17133|71|0 99 1 250000 0|
1|~GSK 3GK CM 102E|7683|17134|71|0 102 1 250000 0|
1|~GSK 3GK CM 105E|7683|17135|71|0 105 1 250000 0|
1|~GSK 3GK CM 108E|7683|17136|71|0 108 1 250000 0|
1|~GSK 3GK CM 111E|7683|17137|71|0 111 1 250000 0|
1|~GSK 3GK CM 114E|7683|17138|71|0 114 1 250000 0|
1|~GSK 3GK CM 117E|7683|17139|71|0 117 1 250000 0|
1|~GSK 3GK CM 120E|7683|17140|71|0 120 1 250000 0|
1|~GSK 3GK CM 123E|7683|17141|71|0 123 1 250000 0|
1|~GSK 3GK CM 126E|7683|17142|71|0 126 1 250000 0|
1|~GSK 3GK CM 129E|7683|17143|71|0 129 1 250000 0|
1|~GSK 3GK CM 132E|7683|17144|71|0 132 1 250000 0|
1|~GSK 3GK CM 135E|7683|17145|71|0 135 1 250000 0|
1|~GSK 3GK CM 138E|7683|17146|71|0 138 1 250000 0|
1|~GSK 3GK CM 141E|7683|17147|71|0 141 1 250000 0|
1|~GSK 3GK CM 144E|7683|17148|71|0 144 1 250000 0|
1|~GSK 3GK CM 147E|7683|17149|71|0 147 1 250000 0|
1|~GSK 3GK CM 150E|7683|17150|71|0 150 1 250000 0|
1|~GSK 3GK CM 153E|7683|17151|71|0 153 1 250000 0|
1|~GSK 3GK CM 156E|7683|17152|71|0 156 1 250000 0|
1|~GSK 3GK CM 159E|7683|17153|71|0 159 1 250000 0|
1|~GSK 3GK CM 162E|7683|17154|71|0 162 1 250000 0|
1|~GSK 3GK CM 165E|7683|17155|71|0 165 1 250000 0|
1|~GSK 3GK CM 168E|7683|17156|71|0 168 1 250000 0|
1|~GSK 3GK CM 171E|7683|17157|71|0 171 1 250000 0|
1|~GSK 3GK CM 174E|7683|17158|71|0 174 1 250000 0|
1|~GSK 3GK CM 177E|7683|17159|71|0 177 1 250000 0|
1|~GSK 3GK CM 180E|7683|17160|71|0 180 1 250000 0|
1|~GSK 3GK CM 177W|7683|17161|71|0 -177 1 250000 0|
1|~GSK 3GK CM 174W|7683|17162|71|0 -174 1 250000 0|
1|~GSK 3GK CM 171W|7683|17163|71|0 -171 1 250000 0|
1|~GSK 3GK CM 168W|7683|17164|71|0 -168 1 250000 0|
49|~Gauss-Kruger zone 13|4214|16213|71|0 75 1 13500000 0|
1|~Gauss-Kruger zone 14|4214|16214|71|0 81 1 14500000 0|
1|~Gauss-Kruger zone 15|4214|16215|71|0 87 1 15500000 0|
1|~Gauss-Kruger zone 16|4214|16216|71|0 93 1 16500000 0|
1|~Gauss-Kruger zone 17|4214|16217|71|0 99 1 17500000 0|
1|~Gauss-Kruger zone 18|4214|16218|71|0 105 1 18500000 0|
1|~Gauss-Kruger zone 19|4214|16219|71|0 111 1 19500000 0|
1|~Gauss-Kruger zone 20|4214|16220|71|0 117 1 20500000 0|
1|~Gauss-Kruger zone 21|4214|16221|71|0 123 1 21500000 0|
1|~Gauss-Kruger zone 22|4214|16222|71|0 129 1 22500000 0|
1|~Gauss-Kruger zone 23|4214|16223|71|0 135 1 23500000 0|
30|~Gauss-Kruger CM 75E|4214|16313|71|0 75 1 500000 0|
1|~Gauss-Kruger CM 81E|4214|16314|71|0 81 1 500000 0|
1|~Gauss-Kruger CM 87E|4214|16315|71|0 87 1 500000 0|
1|~Gauss-Kruger CM 93E|4214|16316|71|0 93 1 500000 0|
1|~Gauss-Kruger CM 99E|4214|16317|71|0 99 1 500000 0|
1|~Gauss-Kruger CM 105E|4214|16318|71|0 105 1 500000 0|
1|~Gauss-Kruger CM 111E|4214|16319|71|0 111 1 500000 0|
1|~Gauss-Kruger CM 117E|4214|16320|71|0 117 1 500000 0|
1|~Gauss-Kruger CM 123E|4214|16321|71|0 123 1 500000 0|
1|~Gauss-Kruger CM 129E|4214|16322|71|0 129 1 500000 0|
1|~Gauss-Kruger CM 135E|4214|16323|71|0 135 1 500000 0|
10|~Gauss-Kruger 13N|4214|16313|71|0 75 1 500000 0|1
1|~Gauss-Kruger 14N|4214|16314|71|0 81 1 500000 0|1
1|~Gauss-Kruger 15N|4214|16315|71|0 87 1 500000 0|1
1|~Gauss-Kruger 16N|4214|16316|71|0 93 1 500000 0|1
1|~Gauss-Kruger 17N|4214|16317|71|0 99 1 500000 0|1
1|~Gauss-Kruger 18N|4214|16318|71|0 105 1 500000 0|1
1|~Gauss-Kruger 19N|4214|16319|71|0 111 1 500000 0|1
1|~Gauss-Kruger 20N|4214|16320|71|0 117 1 500000 0|1
1|~Gauss-Kruger 21N|4214|16321|71|0 123 1 500000 0|1
1|~Gauss-Kruger 22N|4214|16322|71|0 129 1 500000 0|1
1|~Gauss-Kruger 23N|4214|16323|71|0 135 1 500000 0|1
17|~Belge Lambert 50|4809|19901|80|90 0 49.8333333333333 51.1666666666667 150000 5400000|
280|~LV03C|4801|19923|73|46.9524055555556 0 90 90 1 0 0|
1|~LV03|4149|19922|73|46.9524055555556 7.43958333333333 90 90 1 600000 200000|
1|~LV03C-G|4149|19841|73|46.9524055555556 7.43958333333333 90 90 1 0 0|
35|~UTM zone 17N|4218|16017|69|0 -81 0.9996 500000 0|1
1|~UTM zone 18N|4218|16018|69|0 -75 0.9996 500000 0|
73|~Colombia West zone|4218|18051|69|4.59904722222222 -77.0809166666667 1 1000000 1000000|1
1|~Colombia Bogota zone|4218|18052|69|4.59904722222222 -74.0809166666667 1 1000000 1000000|1
1|~Colombia East Central zone|4218|18053|69|4.59904722222222 -71.0809166666667 1 1000000 1000000|1
1|~Colombia East|4218|18054|69|4.59904722222222 -68.0809166666667 1 1000000 1000000|1
2|~Colombia West zone|4218|18051|71|4.59904722222222 -77.0809166666667 1 1000000 1000000|
1|~Colombia Bogota zone|4218|18052|71|4.59904722222222 -74.0809166666667 1 1000000 1000000|
1|~Colombia East Central zone|4218|18053|71|4.59904722222222 -71.0809166666667 1 1000000 1000000|
1|~Colombia East zone|4218|18054|71|4.59904722222222 -68.0809166666667 1 1000000 1000000|
133|~UTM zone 32S|4220|16132|69|0 9 0.9996 500000 10000000|
1|~UTM zone 33S|4220|16133|69|0 15 0.9996 500000 10000000|
58|~TM 11.30 SE|4220|16611|69|0 11.5 0.9996 500000 10000000|
1|~TM 12 SE|4220|16612|69|0 12 0.9996 500000 10000000|
79|~Argentina 1|4190|18031|71|-90 -72 1 1500000 0|
1|~Argentina 2|4190|18032|71|-90 -69 1 2500000 0|
1|~Argentina 3|4190|18033|71|-90 -66 1 3500000 0|
1|~Argentina 4|4190|18034|71|-90 -63 1 4500000 0|
1|~Argentina 5|4190|18035|71|-90 -60 1 5500000 0|
1|~Argentina 6|4190|18036|71|-90 -57 1 6500000 0|
1|~Argentina 7|4190|18037|71|-90 -54 1 7500000 0|
4|~Argentina 1|4694|18031|71|-90 -72 1 1500000 0|
1|~Argentina 2|4694|18032|71|-90 -69 1 2500000 0|
1|~Argentina 3|4694|18033|71|-90 -66 1 3500000 0|
1|~Argentina 4|4694|18034|71|-90 -63 1 4500000 0|
1|~Argentina 5|4694|18035|71|-90 -60 1 5500000 0|
1|~Argentina 6|4694|18036|71|-90 -57 1 6500000 0|
1|~Argentina 7|4694|18037|71|-90 -54 1 7500000 0|
4|~Argentina 1|4221|18031|71|-90 -72 1 1500000 0|
1|~Argentina 2|4221|18032|71|-90 -69 1 2500000 0|
1|~Argentina 3|4221|18033|71|-90 -66 1 3500000 0|
1|~Argentina 4|4221|18034|71|-90 -63 1 4500000 0|
1|~Argentina 5|4221|18035|71|-90 -60 1 5500000 0|
1|~Argentina 6|4221|18036|71|-90 -57 1 6500000 0|
1|~Argentina 7|4221|18037|71|-90 -54 1 7500000 0|
10|~UTM zone 7N|8237|16007|69|0 -141 0.9996 500000 0|
1|~UTM zone 8N|8237|16008|69|0 -135 0.9996 500000 0|
1|~UTM zone 9N|8237|16009|69|0 -129 0.9996 500000 0|
1|~UTM zone 10N|8237|16010|69|0 -123 0.9996 500000 0|
1|~UTM zone 11N|8237|16011|69|0 -117 0.9996 500000 0|
1|~UTM zone 12N|8237|16012|69|0 -111 0.9996 500000 0|
1|~UTM zone 13N|8237|16013|69|0 -105 0.9996 500000 0|
1|~UTM zone 14N|8237|16014|69|0 -99 0.9996 500000 0|
1|~UTM zone 15N|8237|16015|69|0 -93 0.9996 500000 0|
1|~UTM zone 16N|8237|16016|69|0 -87 0.9996 500000 0|
1|~UTM zone 17N|8237|16017|69|0 -81 0.9996 500000 0|
1|~UTM zone 18N|8237|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 19N|8237|16019|69|0 -69 0.9996 500000 0|
1|~UTM zone 20N|8237|16020|69|0 -63 0.9996 500000 0|
1|~UTM zone 21N|8237|16021|69|0 -57 0.9996 500000 0|
1|~UTM zone 22N|8237|16022|69|0 -51 0.9996 500000 0|
12|~UTM zone 34S|4222|16134|69|0 21 0.9996 500000 10000000|
1|~UTM zone 35S|4222|16135|69|0 27 0.9996 500000 10000000|
1|~UTM zone 36S|4222|16136|69|0 33 0.9996 500000 10000000|1
3|~PEI Stereographic|8237|19960|88|47.25 -63 0.999912 400000 800000|
1|~NB Stereographic|8237|19946|70|46.5 -66.5 0.999912 2500000 7500000|
3|~SCoPQ zone 3|8237|17703|69|0 -58.5 0.9999 304800 0|
1|~SCoPQ zone 4|8237|17704|69|0 -61.5 0.9999 304800 0|
1|~SCoPQ zone 5|8237|17705|69|0 -64.5 0.9999 304800 0|
1|~SCoPQ zone 6|8237|17706|69|0 -67.5 0.9999 304800 0|
1|~SCoPQ zone 7|8237|17707|69|0 -70.5 0.9999 304800 0|
1|~SCoPQ zone 8|8237|17708|69|0 -73.5 0.9999 304800 0|
1|~SCoPQ zone 9|8237|17709|69|0 -76.5 0.9999 304800 0|
1|~SCoPQ zone 10|8237|17710|69|0 -79.5 0.9999 304800 0|
12|~Alberta 3TM ref merid 111 W|8237|17722|69|0 -111 0.9999 0 0|
1|~Alberta 3TM ref merid 114 W|8237|17723|69|0 -114 0.9999 0 0|
1|~Alberta 3TM ref merid 117 W|8237|17724|69|0 -117 0.9999 0 0|
1|~Alberta 3TM ref merid 120 W|8237|17726|69|0 -120 0.9999 0 0|
10|~Lo15|4222|17515|72|0 15 1 0 0|
2|~Lo17|4222|17517|72|0 17 1 0 0|
2|~Lo19|4222|17519|72|0 19 1 0 0|
2|~Lo21|4222|17521|72|0 21 1 0 0|
2|~Lo23|4222|17523|72|0 23 1 0 0|
2|~Lo25|4222|17525|72|0 25 1 0 0|
2|~Lo27|4222|17527|72|0 27 1 0 0|
2|~Lo29|4222|17529|72|0 29 1 0 0|
2|~Lo31|4222|17531|72|0 31 1 0 0|
2|~Lo33|4222|17533|72|0 33 1 0 0|
7|~Tunisia Mining Grid|4816|19937|131|36.5964 7.83445 270 360|
7|~UTM zone 7N|8240|16007|69|0 -141 0.9996 500000 0|
1|~UTM zone 8N|8240|16008|69|0 -135 0.9996 500000 0|
1|~UTM zone 9N|8240|16009|69|0 -129 0.9996 500000 0|
1|~UTM zone 10N|8240|16010|69|0 -123 0.9996 500000 0|
1|~UTM zone 11N|8240|16011|69|0 -117 0.9996 500000 0|
1|~UTM zone 12N|8240|16012|69|0 -111 0.9996 500000 0|
1|~UTM zone 13N|8240|16013|69|0 -105 0.9996 500000 0|
1|~UTM zone 14N|8240|16014|69|0 -99 0.9996 500000 0|
1|~UTM zone 15N|8240|16015|69|0 -93 0.9996 500000 0|
1|~UTM zone 16N|8240|16016|69|0 -87 0.9996 500000 0|
1|~UTM zone 17N|8240|16017|69|0 -81 0.9996 500000 0|
1|~UTM zone 18N|8240|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 19N|8240|16019|69|0 -69 0.9996 500000 0|
1|~UTM zone 20N|8240|16020|69|0 -63 0.9996 500000 0|
1|~UTM zone 21N|8240|16021|69|0 -57 0.9996 500000 0|
1|~UTM zone 22N|8240|16022|69|0 -51 0.9996 500000 0|
10|~UTM zone 32N|4223|16032|69|0 9 0.9996 500000 0|
5|~MTM NS 1997 zone 5|8240|9982|69|0 -64.5 0.9999 15500000 0|
1|~MTM NS 1997 zone 4|8240|9981|69|0 -61.5 0.9999 14500000 0|
10|~MTM zone 8|8240|17708|69|0 -73.5 0.9999 304800 0|
1|~MTM zone 9|8240|17709|69|0 -76.5 0.9999 304800 0|
1|~MTM zone 10|8240|17710|69|0 -79.5 0.9999 304800 0|
1|~MTM zone 11|8240|17711|69|0 -82.5 0.9999 304800 0|
1|~MTM zone 12|8240|17712|69|0 -81 0.9999 304800 0|
1|~MTM zone 13|8240|17713|69|0 -84 0.9999 304800 0|
1|~MTM zone 14|8240|17714|69|0 -87 0.9999 304800 0|
1|~MTM zone 15|8240|17715|69|0 -90 0.9999 304800 0|
1|~MTM zone 16|8240|17716|69|0 -93 0.9999 304800 0|
1|~MTM zone 17|8240|17717|69|0 -96 0.9999 304800 0|
34|~Nord Tunisie|4223|18181|74|36 9.9 0.999625544 500000 300000|
1|~Sud Tunisie|4223|18182|74|33.3 9.9 0.999625769 500000 300000|
15|~UTM zone 7N|8246|16007|69|0 -141 0.9996 500000 0|
1|~UTM zone 8N|8246|16008|69|0 -135 0.9996 500000 0|
1|~UTM zone 9N|8246|16009|69|0 -129 0.9996 500000 0|
1|~UTM zone 10N|8246|16010|69|0 -123 0.9996 500000 0|
1|~UTM zone 11N|8246|16011|69|0 -117 0.9996 500000 0|
1|~UTM zone 12N|8246|16012|69|0 -111 0.9996 500000 0|
1|~UTM zone 13N|8246|16013|69|0 -105 0.9996 500000 0|
1|~UTM zone 14N|8246|16014|69|0 -99 0.9996 500000 0|
1|~UTM zone 15N|8246|16015|69|0 -93 0.9996 500000 0|
1|~UTM zone 16N|8246|16016|69|0 -87 0.9996 500000 0|
1|~UTM zone 17N|8246|16017|69|0 -81 0.9996 500000 0|
1|~UTM zone 18N|8246|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 19N|8246|16019|69|0 -69 0.9996 500000 0|
1|~UTM zone 20N|8246|16020|69|0 -63 0.9996 500000 0|
1|~UTM zone 21N|8246|16021|69|0 -57 0.9996 500000 0|
1|~UTM zone 22N|8246|16022|69|0 -51 0.9996 500000 0|
40|~Alberta 3TM ref merid 111 W|8246|17722|69|0 -111 0.9999 0 0|
1|~Alberta 3TM ref merid 114 W|8246|17723|69|0 -114 0.9999 0 0|
1|~Alberta 3TM ref merid 117 W|8246|17724|69|0 -117 0.9999 0 0|
1|~Alberta 3TM ref merid 120 W|8246|17726|69|0 -120 0.9999 0 0|
56|~UTM zone 21S|4225|16121|69|0 -57 0.9996 500000 10000000|
1|~UTM zone 22S|4225|16122|69|0 -51 0.9996 500000 10000000|
1|~UTM zone 23S|4225|16123|69|0 -45 0.9996 500000 10000000|
1|~UTM zone 24S|4225|16124|69|0 -39 0.9996 500000 10000000|
1|~UTM zone 25S|4225|16125|69|0 -33 0.9996 500000 10000000|
82|~UTM zone 7N|8252|16007|69|0 -141 0.9996 500000 0|
1|~UTM zone 8N|8252|16008|69|0 -135 0.9996 500000 0|
1|~UTM zone 9N|8252|16009|69|0 -129 0.9996 500000 0|
1|~UTM zone 10N|8252|16010|69|0 -123 0.9996 500000 0|
1|~UTM zone 11N|8252|16011|69|0 -117 0.9996 500000 0|
1|~UTM zone 12N|8252|16012|69|0 -111 0.9996 500000 0|
1|~UTM zone 13N|8252|16013|69|0 -105 0.9996 500000 0|
1|~UTM zone 14N|8252|16014|69|0 -99 0.9996 500000 0|
1|~UTM zone 15N|8252|16015|69|0 -93 0.9996 500000 0|
1|~UTM zone 16N|8252|16016|69|0 -87 0.9996 500000 0|
1|~UTM zone 17N|8252|16017|69|0 -81 0.9996 500000 0|
1|~UTM zone 18N|8252|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 19N|8252|16019|69|0 -69 0.9996 500000 0|
1|~UTM zone 20N|8252|16020|69|0 -63 0.9996 500000 0|
1|~UTM zone 21N|8252|16021|69|0 -57 0.9996 500000 0|
1|~UTM zone 22N|8252|16022|69|0 -51 0.9996 500000 0|
17|~PEI Stereographic|8252|19960|88|47.25 -63 0.999912 400000 800000|
2|~MTM zone 1|8252|17701|69|0 -53 0.9999 304800 0|
1|~MTM zone 2|8252|17702|69|0 -56 0.9999 304800 0|
1|~MTM zone 3|8252|17703|69|0 -58.5 0.9999 304800 0|
1|~MTM zone 4|8252|17704|69|0 -61.5 0.9999 304800 0|
1|~MTM zone 5|8252|17705|69|0 -64.5 0.9999 304800 0|
1|~MTM zone 6|8252|17706|69|0 -67.5 0.9999 304800 0|
2|~MTM zone 8|8252|17708|69|0 -73.5 0.9999 304800 0|
1|~MTM zone 9|8252|17709|69|0 -76.5 0.9999 304800 0|
1|~MTM zone 10|8252|17710|69|0 -79.5 0.9999 304800 0|
1|~MTM zone 11|8252|17711|69|0 -82.5 0.9999 304800 0|
1|~MTM zone 12|8252|17712|69|0 -81 0.9999 304800 0|
1|~MTM zone 13|8252|17713|69|0 -84 0.9999 304800 0|
1|~MTM zone 14|8252|17714|69|0 -87 0.9999 304800 0|
1|~MTM zone 15|8252|17715|69|0 -90 0.9999 304800 0|
1|~MTM zone 16|8252|17716|69|0 -93 0.9999 304800 0|
1|~MTM zone 17|8252|17717|69|0 -96 0.9999 304800 0|
43|~Levant Zone|4227|19940|132|34.65 37.35 0.9996256 300000 300000|
7|~UTM zone 7N|8255|16007|69|0 -141 0.9996 500000 0|
1|~UTM zone 8N|8255|16008|69|0 -135 0.9996 500000 0|
1|~UTM zone 9N|8255|16009|69|0 -129 0.9996 500000 0|
1|~UTM zone 10N|8255|16010|69|0 -123 0.9996 500000 0|
1|~UTM zone 11N|8255|16011|69|0 -117 0.9996 500000 0|
1|~UTM zone 12N|8255|16012|69|0 -111 0.9996 500000 0|
1|~UTM zone 13N|8255|16013|69|0 -105 0.9996 500000 0|
1|~UTM zone 14N|8255|16014|69|0 -99 0.9996 500000 0|
1|~UTM zone 15N|8255|16015|69|0 -93 0.9996 500000 0|
1|~UTM zone 16N|8255|16016|69|0 -87 0.9996 500000 0|
1|~UTM zone 17N|8255|16017|69|0 -81 0.9996 500000 0|
1|~UTM zone 18N|8255|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 19N|8255|16019|69|0 -69 0.9996 500000 0|
1|~UTM zone 20N|8255|16020|69|0 -63 0.9996 500000 0|
1|~UTM zone 21N|8255|16021|69|0 -57 0.9996 500000 0|
1|~UTM zone 22N|8255|16022|69|0 -51 0.9996 500000 0|
17|~PEI Stereographic|8255|19960|88|47.25 -63 0.999912 400000 800000|
23|~Alberta 3TM ref merid 111 W|8255|17722|69|0 -111 0.9999 0 0|
1|~Alberta 3TM ref merid 114 W|8255|17723|69|0 -114 0.9999 0 0|
1|~Alberta 3TM ref merid 117 W|8255|17724|69|0 -117 0.9999 0 0|
1|~Alberta 3TM ref merid 120 W|8255|17726|69|0 -120 0.9999 0 0|
5|~Syria Lambert|4227|19948|74|34.65 37.35 0.9996256 300000 300000|
10|~Levant Stereographic|4227|19949|88|34.2 39.15 0.9995341 0 0|
52|Douala / UTM zone 32N|4228|16032|69|0 9 0.9996 500000 0|1
159|~Blue Belt|4229|18071|69|30 35 1 300000 1100000|
1|~Red Belt|4229|18072|69|30 31 1 615000 810000|
1|~Purple Belt|4229|18073|69|30 27 1 700000 200000|
1|~Extended Purple Belt|4229|18074|69|30 27 1 700000 1200000|
34|~UTM zone 28N|4230|16028|69|0 -15 0.9996 500000 0|
1|~UTM zone 29N|4230|16029|69|0 -9 0.9996 500000 0|
1|~UTM zone 30N|4230|16030|69|0 -3 0.9996 500000 0|
1|~UTM zone 31N|4230|16031|69|0 3 0.9996 500000 0|
1|~UTM zone 32N|4230|16032|69|0 9 0.9996 500000 0|
1|~UTM zone 33N|4230|16033|69|0 15 0.9996 500000 0|
1|~UTM zone 34N|4230|16034|69|0 21 0.9996 500000 0|
1|~UTM zone 35N|4230|16035|69|0 27 0.9996 500000 0|
1|~UTM zone 36N|4230|16036|69|0 33 0.9996 500000 0|
1|~UTM zone 37N|4230|16037|69|0 39 0.9996 500000 0|
1|~UTM zone 38N|4230|16038|69|0 45 0.9996 500000 0|
52|~TM 0 N|4230|16400|69|0 0 0.9996 500000 0|
5|~TM 5 NE|4230|16405|69|0 5 0.9996 500000 0|
144|~UTM zone 39N|4232|16039|69|0 51 0.9996 500000 0|
1|~UTM zone 40N|4232|16040|69|0 57 0.9996 500000 0|
193|Garoua / UTM zone 33N|4234|16033|69|0 15 0.9996 500000 0|1
267|~EOV|4237|19931|73|47.1443937222222 19.0485717777778 90 90 0.99993 650000 200000|
130|~Indonesia TM-3 zone 46.2|4755|17432|69|0 94.5 0.9999 200000 1500000|
1|~Indonesia TM-3 zone 47.1|4755|17433|69|0 97.5 0.9999 200000 1500000|
1|~Indonesia TM-3 zone 47.2|4755|17434|69|0 100.5 0.9999 200000 1500000|
1|~Indonesia TM-3 zone 48.1|4755|17435|69|0 103.5 0.9999 200000 1500000|
1|~Indonesia TM-3 zone 48.2|4755|17436|69|0 106.5 0.9999 200000 1500000|
1|~Indonesia TM-3 zone 49.1|4755|17437|69|0 109.5 0.9999 200000 1500000|
1|~Indonesia TM-3 zone 49.2|4755|17438|69|0 112.5 0.9999 200000 1500000|
1|~Indonesia TM-3 zone 50.1|4755|17439|69|0 115.5 0.9999 200000 1500000|
1|~Indonesia TM-3 zone 50.2|4755|17440|69|0 118.5 0.9999 200000 1500000|
1|~Indonesia TM-3 zone 51.1|4755|17441|69|0 121.5 0.9999 200000 1500000|
1|~Indonesia TM-3 zone 51.2|4755|17442|69|0 124.5 0.9999 200000 1500000|
1|~Indonesia TM-3 zone 52.1|4755|17443|69|0 127.5 0.9999 200000 1500000|
1|~Indonesia TM-3 zone 52.2|4755|17444|69|0 130.5 0.9999 200000 1500000|
1|~Indonesia TM-3 zone 53.1|4755|17445|69|0 133.5 0.9999 200000 1500000|
1|~Indonesia TM-3 zone 53.2|4755|17446|69|0 136.5 0.9999 200000 1500000|
1|~Indonesia TM-3 zone 54.1|4755|17447|69|0 139.5 0.9999 200000 1500000|
1|~UTM zone 46N|4238|16046|69|0 93 0.9996 500000 0|
1|~UTM zone 47N|4238|16047|69|0 99 0.9996 500000 0|
1|~UTM zone 48N|4238|16048|69|0 105 0.9996 500000 0|
1|~UTM zone 49N|4238|16049|69|0 111 0.9996 500000 0|
1|~UTM zone 50N|4238|16050|69|0 117 0.9996 500000 0|
1|~UTM zone 51N|4238|16051|69|0 123 0.9996 500000 0|
1|~UTM zone 52N|4238|16052|69|0 129 0.9996 500000 0|
1|~UTM zone 53N|4238|16053|69|0 135 0.9996 500000 0|1
13|~UTM zone 46N|4755|16046|69|0 93 0.9996 500000 0|
1|~UTM zone 47N|4755|16047|69|0 99 0.9996 500000 0|
1|~UTM zone 48N|4755|16048|69|0 105 0.9996 500000 0|
1|~UTM zone 49N|4755|16049|69|0 111 0.9996 500000 0|
1|~UTM zone 50N|4755|16050|69|0 117 0.9996 500000 0|
1|~UTM zone 51N|4755|16051|69|0 123 0.9996 500000 0|
1|~UTM zone 52N|4755|16052|69|0 129 0.9996 500000 0|
5|~UTM zone 47S|4755|16147|69|0 99 0.9996 500000 10000000|
1|~UTM zone 48S|4755|16148|69|0 105 0.9996 500000 10000000|
1|~UTM zone 49S|4755|16149|69|0 111 0.9996 500000 10000000|
1|~UTM zone 50S|4755|16150|69|0 117 0.9996 500000 10000000|
1|~UTM zone 51S|4755|16151|69|0 123 0.9996 500000 10000000|
1|~UTM zone 52S|4755|16152|69|0 129 0.9996 500000 10000000|
1|~UTM zone 53S|4755|16153|69|0 135 0.9996 500000 10000000|
1|~UTM zone 54S|4755|16154|69|0 141 0.9996 500000 10000000|
2|~UTM zone 46S|4238|16146|69|0 93 0.9996 500000 10000000|1
1|~UTM zone 47S|4238|16147|69|0 99 0.9996 500000 10000000|
1|~UTM zone 48S|4238|16148|69|0 105 0.9996 500000 10000000|
1|~UTM zone 49S|4238|16149|69|0 111 0.9996 500000 10000000|
1|~UTM zone 50S|4238|16150|69|0 117 0.9996 500000 10000000|
1|~UTM zone 51S|4238|16151|69|0 123 0.9996 500000 10000000|
1|~UTM zone 52S|4238|16152|69|0 129 0.9996 500000 10000000|
1|~UTM zone 53S|4238|16153|69|0 135 0.9996 500000 10000000|
1|~UTM zone 54S|4238|16154|69|0 141 0.9996 500000 10000000|
52|~UTM zone 46N|4239|16046|69|0 93 0.9996 500000 0|
1|~UTM zone 47N|4239|16047|69|0 99 0.9996 500000 0|
1|~UTM zone 48N|4239|16048|69|0 105 0.9996 500000 0|
99|~UTM zone 47N|4240|16047|69|0 99 0.9996 500000 0|
1|~UTM zone 48N|4240|16048|69|0 105 0.9996 500000 0|
52|~Jamaica (Old Grid)|4241|19909|133|18 -77 1 550000 400000|
100|~Jamaica National Grid|4242|19910|74|18 -77 1 250000 150000|
105|~UTM zone 45N|4144|16045|69|0 87 0.9996 500000 0|
1|~UTM zone 46N|4144|16046|69|0 93 0.9996 500000 0|
5|~UTM zone 41N|4145|16041|69|0 63 0.9996 500000 0|
1|~UTM zone 42N|4145|16042|69|0 69 0.9996 500000 0|
1|~UTM zone 43N|4145|16043|69|0 75 0.9996 500000 0|
29|~UTM zone 42N|4146|16042|69|0 69 0.9996 500000 0|
1|~UTM zone 43N|4146|16043|69|0 75 0.9996 500000 0|
1|~UTM zone 44N|4146|16044|69|0 81 0.9996 500000 0|
1|~UTM zone 45N|4146|16045|69|0 87 0.9996 500000 0|
1|~UTM zone 46N|4146|16046|69|0 93 0.9996 500000 0|
1|~UTM zone 47N|4146|16047|69|0 99 0.9996 500000 0|
23|~India zone 0|4243|18110|134|39.5 68 0.99846154 2355500 2590000|
1|~India zone I|4243|18111|134|32.5 68 0.99878641 3000000 1000000|
1|~India zone IIa|4243|18112|134|26 74 0.99878641 3000000 1000000|
1|~India zone IIIa|4243|18114|134|19 80 0.99878641 3000000 1000000|
1|~India zone IVa|4243|18116|134|12 80 0.99878641 3000000 1000000|
1|~India zone IIb|4144|18238|74|26 90 0.99878641 2743185.69 914395.23|
1|~India zone I|4145|18236|74|32.5 68 0.99878641 2743196.4 914398.8|
1|~India zone IIa|4145|18237|74|26 74 0.99878641 2743196.4 914398.8|
1|~India zone I|4146|18231|74|32.5 68 0.99878641 2743195.5 914398.5|
1|~India zone IIa|4146|18232|74|26 74 0.99878641 2743195.5 914398.5|
1|~India zone IIb|4146|18235|74|26 90 0.99878641 2743195.5 914398.5|
1|~India zone IIIa|4146|18233|74|19 80 0.99878641 2743195.5 914398.5|
1|~India zone IIb|4243|18113|134|26 90 0.99878641 3000000 1000000|
1|~India zone IVa|4146|18234|74|12 80 0.99878641 2743195.5 914398.5|
117|~Singapore Grid|4245|19920|78|1.28764666666667 103.853002222222 30000 30000|
47|~UTM zone 47N|4245|16047|69|0 99 0.9996 500000 0|
1|~UTM zone 48N|4245|16048|69|0 105 0.9996 500000 0|
23|Kertau / R.S.O. Malaya (ch)|4245|19935|135|4 102.25 323.0257905 323.130102361111 0.99984 40000 0|1
29|KOC Lambert|4246|19906|74|32.5 45 0.9987864078 1500000 1166200|
118|~UTM zone 18N|4247|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 19N|4247|16019|69|0 -69 0.9996 500000 0|
1|~UTM zone 20N|4247|16020|69|0 -63 0.9996 500000 0|
97|~UTM zone 17N|4248|16017|69|0 -81 0.9996 500000 0|
1|~UTM zone 18N|4248|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 19N|4248|16019|69|0 -69 0.9996 500000 0|
1|~UTM zone 20N|4248|16020|69|0 -63 0.9996 500000 0|
1|~UTM zone 21N|4248|16021|69|0 -57 0.9996 500000 0|
56|~UTM zone 17S|4248|16117|69|0 -81 0.9996 500000 10000000|
1|~UTM zone 18S|4248|16118|69|0 -75 0.9996 500000 10000000|
1|~UTM zone 19S|4248|16119|69|0 -69 0.9996 500000 10000000|
1|~UTM zone 20S|4248|16120|69|0 -63 0.9996 500000 10000000|
1|~UTM zone 21S|4248|16121|69|0 -57 0.9996 500000 10000000|
1|~UTM zone 22S|4248|16122|69|0 -51 0.9996 500000 10000000|
9|~Peru west zone|4248|18161|69|-6 -80.5 0.99983008 222000 1426834.743|
1|~Peru central zone|4248|18162|69|-9.5 -76 0.99932994 720000 1039979.159|
1|~Peru east zone|4248|18163|69|-9.5 -70.5 0.99952992 1324000 1040084.558|
107|~Ghana Metre Grid|4250|19904|69|4.66666666666667 -1 0.99975 274319.51 0|
231|~UTM zone 31N|4252|16031|69|0 3 0.9996 500000 0|
160|~Philippines zone I|4253|18171|69|0 117 0.99995 500000 0|
1|~Philippines zone II|4253|18172|69|0 119 0.99995 500000 0|
1|~Philippines zone III|4253|18173|69|0 121 0.99995 500000 0|
1|~Philippines zone IV|4253|18174|69|0 123 0.99995 500000 0|
1|~Philippines zone V|4253|18175|69|0 125 0.99995 500000 0|
305|~NEIEZ|4804|19905|90|110 0.997 3900000 900000|1
128|~UTM zone 28N|4258|16028|69|0 -15 0.9996 500000 0|
1|~UTM zone 29N|4258|16029|69|0 -9 0.9996 500000 0|
1|~UTM zone 30N|4258|16030|69|0 -3 0.9996 500000 0|
1|~UTM zone 31N|4258|16031|69|0 3 0.9996 500000 0|
1|~UTM zone 32N|4258|16032|69|0 9 0.9996 500000 0|
1|~UTM zone 33N|4258|16033|69|0 15 0.9996 500000 0|
1|~UTM zone 34N|4258|16034|69|0 21 0.9996 500000 0|
1|~UTM zone 35N|4258|16035|69|0 27 0.9996 500000 0|
1|~UTM zone 36N|4258|16036|69|0 33 0.9996 500000 0|
1|~UTM zone 37N|4258|16037|69|0 39 0.9996 500000 0|
1|~UTM zone 38N|4258|16038|69|0 45 0.9996 500000 0|1
46|~TM Baltic93|4258|19939|71|0 24 0.9996 500000 0|
48|~UTM zone 32S|4259|16132|69|0 9 0.9996 500000 10000000|
259|~Nord Maroc|4261|18131|74|33.3 -5.4 0.999625769 500000 300000|
1|~Sud Maroc|4261|18132|74|29.7 -5.4 0.999615596 500000 300000|
1|~Sahara|4261|18133|74|26.1 -5.4 0.9996 1200000 400000|1
1|~Sahara Nord|4261|18134|74|26.1 -5.4 0.999616304 1200000 400000|
1|~Sahara Sud|4261|18135|74|22.5 -5.4 0.999616437 1500000 400000|
42|~UTM zone 37N|4262|16037|69|0 39 0.9996 500000 0|
94|~UTM zone 31N|4263|16031|69|0 3 0.9996 500000 0|
1|~UTM zone 32N|4263|16032|69|0 9 0.9996 500000 0|
59|~Nigeria West Belt|4263|18151|69|4 4.5 0.99975 230738.26 0|
1|~Nigeria Mid Belt|4263|18152|69|4 8.5 0.99975 670553.98 0|
1|~Nigeria East Belt|4263|18153|69|4 12.5 0.99975 1110369.7 0|
39|Mhast / UTM zone 32S|4264|16132|69|0 9 0.9996 500000 10000000|1
159|~Italy zone 1|4806|18121|69|0 9 0.9996 1500000 0|1
1|~Italy zone 2|4806|18122|69|0 15 0.9996 2520000 0|1
40|~UTM zone 32N|4266|16032|69|0 9 0.9996 500000 0|
60|~UTM zone 32S|4266|16132|69|0 9 0.9996 500000 10000000|
9|~UTM zone 1N|4267|16001|69|0 -177 0.9996 500000 0|
1|~UTM zone 2N|4267|16002|69|0 -171 0.9996 500000 0|
1|~UTM zone 3N|4267|16003|69|0 -165 0.9996 500000 0|
1|~UTM zone 4N|4267|16004|69|0 -159 0.9996 500000 0|
1|~UTM zone 5N|4267|16005|69|0 -153 0.9996 500000 0|
1|~UTM zone 6N|4267|16006|69|0 -147 0.9996 500000 0|
1|~UTM zone 7N|4267|16007|69|0 -141 0.9996 500000 0|
1|~UTM zone 8N|4267|16008|69|0 -135 0.9996 500000 0|
1|~UTM zone 9N|4267|16009|69|0 -129 0.9996 500000 0|
1|~UTM zone 10N|4267|16010|69|0 -123 0.9996 500000 0|
1|~UTM zone 11N|4267|16011|69|0 -117 0.9996 500000 0|
1|~UTM zone 12N|4267|16012|69|0 -111 0.9996 500000 0|
1|~UTM zone 13N|4267|16013|69|0 -105 0.9996 500000 0|
1|~UTM zone 14N|4267|16014|69|0 -99 0.9996 500000 0|
1|~UTM zone 15N|4267|16015|69|0 -93 0.9996 500000 0|
1|~UTM zone 16N|4267|16016|69|0 -87 0.9996 500000 0|
1|~UTM zone 17N|4267|16017|69|0 -81 0.9996 500000 0|
1|~UTM zone 18N|4267|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 19N|4267|16019|69|0 -69 0.9996 500000 0|
1|~UTM zone 20N|4267|16020|69|0 -63 0.9996 500000 0|
1|~UTM zone 21N|4267|16021|69|0 -57 0.9996 500000 0|
1|~UTM zone 22N|4267|16022|69|0 -51 0.9996 500000 0|
7|~Alabama East|4267|10101|86|30.5 -85.8333333333333 0.99996 500000 0|
1|~Alabama West|4267|10102|86|30 -87.5 0.999933333 500000 0|
1|~Alaska zone 1|4267|15001|136|57 -133.666666666667 323.130102361111 323.130102361111 0.9999 16404166.67 -16404166.67|
1|~Alaska zone 2|4267|15002|86|54 -142 0.9999 500000 0|
1|~Alaska zone 3|4267|15003|86|54 -146 0.9999 500000 0|
1|~Alaska zone 4|4267|15004|86|54 -150 0.9999 500000 0|
1|~Alaska zone 5|4267|15005|86|54 -154 0.9999 500000 0|
1|~Alaska zone 6|4267|15006|86|54 -158 0.9999 500000 0|
1|~Alaska zone 7|4267|15007|86|54 -162 0.9999 700000 0|
1|~Alaska zone 8|4267|15008|86|54 -166 0.9999 500000 0|
1|~Alaska zone 9|4267|15009|86|54 -170 0.9999 600000 0|
1|~Alaska zone 10|4267|15010|83|51 -176 53.8333333333333 51.8333333333333 3000000 0|
1|~California zone I|4267|10401|83|39.3333333333333 -122 41.6666666666667 40 2000000 0|
1|~California zone II|4267|10402|83|37.6666666666667 -122 39.8333333333333 38.3333333333333 2000000 0|
1|~California zone III|4267|10403|83|36.5 -120.5 38.4333333333333 37.0666666666667 2000000 0|
1|~California zone IV|4267|10404|83|35.3333333333333 -119 37.25 36 2000000 0|
1|~California zone V|4267|10405|83|33.5 -118 35.4666666666667 34.0333333333333 2000000 0|
1|~California zone VI|4267|10406|83|32.1666666666667 -116.25 33.8833333333333 32.7833333333333 2000000 0|
1|~California zone VII|4267|10407|83|34.1333333333333 -118.333333333333 34.4166666666667 33.8666666666667 4186692.58 416926.74|1
1|~Arizona East|4267|10201|86|31 -110.166666666667 0.9999 500000 0|
1|~Arizona Central|4267|10202|86|31 -111.916666666667 0.9999 500000 0|
1|~Arizona West|4267|10203|86|31 -113.75 0.999933333 500000 0|
1|~Arkansas North|4267|10301|83|34.3333333333333 -92 36.2333333333333 34.9333333333333 2000000 0|
1|~Arkansas South|4267|10302|83|32.6666666666667 -92 34.7666666666667 33.3 2000000 0|
1|~Colorado North|4267|10501|83|39.3333333333333 -105.5 39.7166666666667 40.7833333333333 2000000 0|
1|~Colorado Central|4267|10502|83|37.8333333333333 -105.5 39.75 38.45 2000000 0|
1|~Colorado South|4267|10503|83|36.6666666666667 -105.5 38.4333333333333 37.2333333333333 2000000 0|
1|~Connecticut|4267|10600|83|40.8333333333333 -72.75 41.8666666666667 41.2 600000 0|
1|~Delaware|4267|10700|86|38 -75.4166666666667 0.999995 500000 0|
1|~Florida East|4267|10901|86|24.3333333333333 -81 0.999941177 500000 0|
1|~Florida West|4267|10902|86|24.3333333333333 -82 0.999941177 500000 0|
1|~Florida North|4267|10903|83|29 -84.5 30.75 29.5833333333333 2000000 0|
6|~Georgia East|4267|11001|86|30 -82.1666666666667 0.9999 500000 0|
1|~Georgia West|4267|11002|86|30 -84.1666666666667 0.9999 500000 0|
1|~Idaho East|4267|11101|86|41.6666666666667 -112.166666666667 0.999947368 500000 0|
1|~Idaho Central|4267|11102|86|41.6666666666667 -114 0.999947368 500000 0|
1|~Idaho West|4267|11103|86|41.6666666666667 -115.75 0.999933333 500000 0|
1|~Illinois East|4267|11201|86|36.6666666666667 -88.3333333333333 0.999975 500000 0|
1|~Illinois West|4267|11202|86|36.6666666666667 -90.1666666666667 0.999941177 500000 0|
1|~Indiana East|4267|11301|86|37.5 -85.6666666666667 0.999966667 500000 0|
1|~Indiana West|4267|11302|86|37.5 -87.0833333333333 0.999966667 500000 0|
1|~Iowa North|4267|11401|83|41.5 -93.5 43.2666666666667 42.0666666666667 2000000 0|
1|~Iowa South|4267|11402|83|40 -93.5 41.7833333333333 40.6166666666667 2000000 0|
1|~Kansas North|4267|11501|83|38.3333333333333 -98 39.7833333333333 38.7166666666667 2000000 0|
1|~Kansas South|4267|11502|83|36.6666666666667 -98.5 38.5666666666667 37.2666666666667 2000000 0|
1|~Kentucky North|4267|11601|83|37.5 -84.25 37.9666666666667 38.9666666666667 2000000 0|
1|~Kentucky South|4267|11602|83|36.3333333333333 -85.75 36.7333333333333 37.9333333333333 2000000 0|
1|~Louisiana North|4267|11701|83|30.6666666666667 -92.5 31.1666666666667 32.6666666666667 2000000 0|
1|~Louisiana South|4267|11702|83|28.6666666666667 -91.3333333333333 29.3 30.7 2000000 0|
1|~Maine East|4267|11801|86|43.8333333333333 -68.5 0.9999 500000 0|
1|~Maine West|4267|11802|86|42.8333333333333 -70.1666666666667 0.999966667 500000 0|
1|~Maryland|4267|11900|83|37.8333333333333 -77 38.3 39.45 800000 0|
1|~Massachusetts Mainland|4267|12001|83|41 -71.5 41.7166666666667 42.6833333333333 600000 0|
1|~Massachusetts Island|4267|12002|83|41 -70.5 41.2833333333333 41.4833333333333 200000 0|
4|~Minnesota North|4267|12201|83|46.5 -93.1 47.0333333333333 48.6333333333333 2000000 0|
1|~Minnesota Central|4267|12202|83|45 -94.25 45.6166666666667 47.05 2000000 0|
1|~Minnesota South|4267|12203|83|43 -94 43.7833333333333 45.2166666666667 2000000 0|
1|~Mississippi East|4267|12301|86|29.6666666666667 -88.8333333333333 0.99996 500000 0|
1|~Mississippi West|4267|12302|86|30.5 -90.3333333333333 0.999941177 500000 0|
1|~Missouri East|4267|12401|86|35.8333333333333 -90.5 0.999933333 500000 0|
1|~Missouri Central|4267|12402|86|35.8333333333333 -92.5 0.999933333 500000 0|
1|~Missouri West|4267|12403|86|36.1666666666667 -94.5 0.999941177 500000 0|
1|~California zone VII|4267|10408|83|34.1333333333333 -118.333333333333 34.4166666666667 33.8666666666667 4186692.58 4160926.74|
2|NAD Michigan / Michigan East|4268|12101|86|41.5 -83.6666666666667 0.999942857 500000 0|1
1|NAD Michigan / Michigan Old Central|4268|12102|86|41.5 -85.75 0.999909091 500000 0|1
1|NAD Michigan / Michigan West|4268|12103|86|41.5 -88.75 0.999909091 500000 0|1
8|NAD Michigan / Michigan North|4268|12111|83|44.7833333333333 -87 45.4833333333333 47.0833333333333 2000000 0|1
1|NAD Michigan / Michigan Central|4268|12112|83|43.3166666666667 -84.3333333333333 44.1833333333333 45.7 2000000 0|1
1|NAD Michigan / Michigan South|4268|12113|83|41.5 -84.3333333333333 42.1 43.6666666666667 2000000 0|1
1|~Maine East (ftUS)|4269|11833|69|43.6666666666667 -68.5 0.9999 300000 0|1
1|~Maine West (ftUS)|4269|11834|69|42.8333333333333 -70.1666666666667 0.999966667 900000 0|1
4|~Minnesota North (ftUS)|4269|12234|80|46.5 -93.1 48.6333333333333 47.0333333333333 800000.00001016 99999.99998984|1
1|~Minnesota Central (ftUS)|4269|12235|80|45 -94.25 47.05 45.6166666666667 800000.00001016 99999.99998984|1
1|~Minnesota South (ftUS)|4269|12236|80|43 -94 45.2166666666667 43.7833333333333 800000.00001016 99999.99998984|1
1|~Nebraska (ftUS)|4269|15396|80|39.8333333333333 -100 43 40 500000.00001016 0|1
1|~West Virginia North (ftUS)|4269|14733|80|38.5 -79.5 40.25 39 1968500 0|1
1|~West Virginia South (ftUS)|4269|14734|80|37 -81 38.8833333333333 37.4833333333333 1968500 0|1
1|~Maine East (ftUS)|4152|11833|69|43.6666666666667 -68.5 0.9999 300000 0|1
1|~Maine West (ftUS)|4152|11834|69|42.8333333333333 -70.1666666666667 0.999966667 900000 0|1
4|~Minnesota North (ftUS)|4152|12234|80|46.5 -93.1 48.6333333333333 47.0333333333333 800000.00001016 99999.99998984|1
1|~Minnesota Central (ftUS)|4152|12235|80|45 -94.25 47.05 45.6166666666667 800000.00001016 99999.99998984|1
1|~Minnesota South (ftUS)|4152|12236|80|43 -94 45.2166666666667 43.7833333333333 800000.00001016 99999.99998984|1
1|~Nebraska (ftUS)|4152|15396|80|39.8333333333333 -100 43 40 500000.00001016 0|1
1|~West Virginia North (ftUS)|4152|14733|80|38.5 -79.5 40.25 39 1968500 0|1
1|~West Virginia South (ftUS)|4152|14734|80|37 -81 38.8833333333333 37.4833333333333 1968500 0|1
1|~Maine East (ftUS)|4759|11833|69|43.6666666666667 -68.5 0.9999 300000 0|1
1|~Maine West (ftUS)|4759|11834|69|42.8333333333333 -70.1666666666667 0.999966667 900000 0|1
4|~Minnesota North (ftUS)|4759|12234|80|46.5 -93.1 48.6333333333333 47.0333333333333 800000.00001016 99999.99998984|1
1|~Minnesota Central (ftUS)|4759|12235|80|45 -94.25 47.05 45.6166666666667 800000.00001016 99999.99998984|1
1|~Minnesota South (ftUS)|4759|12236|80|43 -94 45.2166666666667 43.7833333333333 800000.00001016 99999.99998984|1
1|~Nebraska (ftUS)|4759|15396|80|39.8333333333333 -100 43 40 500000.00001016 0|1
1|~West Virginia North (ftUS)|4759|14733|80|38.5 -79.5 40.25 39 1968500 0|1
1|~West Virginia South (ftUS)|4759|14734|80|37 -81 38.8833333333333 37.4833333333333 1968500 0|1
1|~Maine East (ftUS)|4269|11833|86|43.6666666666667 -68.5 0.9999 984250 0|
1|~Maine West (ftUS)|4269|11834|86|42.8333333333333 -70.1666666666667 0.999966667 2952750 0|
1|~Minnesota North (ftUS)|4269|12234|83|46.5 -93.1 48.6333333333333 47.0333333333333 2624666.6667 328083.3333|
1|~Minnesota Central (ftUS)|4269|12235|83|45 -94.25 47.05 45.6166666666667 2624666.6667 328083.3333|
1|~Minnesota South (ftUS)|4269|12236|83|43 -94 45.2166666666667 43.7833333333333 2624666.6667 328083.3333|
1|~Nebraska (ftUS)|4269|15396|83|39.8333333333333 -100 43 40 1640416.6667 0|
1|~West Virginia North (ftUS)|4269|14735|83|38.5 -79.5 40.25 39 1968500 0|
1|~West Virginia South (ftUS)|4269|14736|83|37 -81 38.8833333333333 37.4833333333333 1968500 0|
1|~Maine East (ftUS)|4152|11833|86|43.6666666666667 -68.5 0.9999 984250 0|
1|~Maine West (ftUS)|4152|11834|86|42.8333333333333 -70.1666666666667 0.999966667 2952750 0|
1|~Minnesota North (ftUS)|4152|12234|83|46.5 -93.1 48.6333333333333 47.0333333333333 2624666.6667 328083.3333|
1|~Minnesota Central (ftUS)|4152|12235|83|45 -94.25 47.05 45.6166666666667 2624666.6667 328083.3333|
1|~Minnesota South (ftUS)|4152|12236|83|43 -94 45.2166666666667 43.7833333333333 2624666.6667 328083.3333|
1|~Nebraska (ftUS)|4152|15396|83|39.8333333333333 -100 43 40 1640416.6667 0|
1|~West Virginia North (ftUS)|4152|14735|83|38.5 -79.5 40.25 39 1968500 0|
1|~West Virginia South (ftUS)|4152|14736|83|37 -81 38.8833333333333 37.4833333333333 1968500 0|
1|~Maine East (ftUS)|4759|11833|86|43.6666666666667 -68.5 0.9999 984250 0|
1|~Maine West (ftUS)|4759|11834|86|42.8333333333333 -70.1666666666667 0.999966667 2952750 0|
1|~Minnesota North (ftUS)|4759|12234|83|46.5 -93.1 48.6333333333333 47.0333333333333 2624666.6667 328083.3333|
1|~Minnesota Central (ftUS)|4759|12235|83|45 -94.25 47.05 45.6166666666667 2624666.6667 328083.3333|
1|~Minnesota South (ftUS)|4759|12236|83|43 -94 45.2166666666667 43.7833333333333 2624666.6667 328083.3333|
1|~Nebraska (ftUS)|4759|15396|83|39.8333333333333 -100 43 40 1640416.6667 0|
1|~West Virginia North (ftUS)|4759|14735|83|38.5 -79.5 40.25 39 1968500 0|
1|~West Virginia South (ftUS)|4759|14736|83|37 -81 38.8833333333333 37.4833333333333 1968500 0|
21|~MTM zone 11|4617|17711|69|0 -82.5 0.9999 304800 0|
1|~MTM zone 12|4617|17712|69|0 -81 0.9999 304800 0|
1|~MTM zone 13|4617|17713|69|0 -84 0.9999 304800 0|
1|~MTM zone 14|4617|17714|69|0 -87 0.9999 304800 0|
1|~MTM zone 15|4617|17715|69|0 -90 0.9999 304800 0|
1|~MTM zone 16|4617|17716|69|0 -93 0.9999 304800 0|
1|~MTM zone 17|4617|17717|69|0 -96 0.9999 304800 0|
1|~MTM zone 1|4617|17701|69|0 -53 0.9999 304800 0|
1|~MTM zone 2|4617|17702|69|0 -56 0.9999 304800 0|
2|~UTM zone 1N|4269|16001|69|0 -177 0.9996 500000 0|
1|~UTM zone 2N|4269|16002|69|0 -171 0.9996 500000 0|
1|~UTM zone 3N|4269|16003|69|0 -165 0.9996 500000 0|
1|~UTM zone 4N|4269|16004|69|0 -159 0.9996 500000 0|
1|~UTM zone 5N|4269|16005|69|0 -153 0.9996 500000 0|
1|~UTM zone 6N|4269|16006|69|0 -147 0.9996 500000 0|
1|~UTM zone 7N|4269|16007|69|0 -141 0.9996 500000 0|
1|~UTM zone 8N|4269|16008|69|0 -135 0.9996 500000 0|
1|~UTM zone 9N|4269|16009|69|0 -129 0.9996 500000 0|
1|~UTM zone 10N|4269|16010|69|0 -123 0.9996 500000 0|
1|~UTM zone 11N|4269|16011|69|0 -117 0.9996 500000 0|
1|~UTM zone 12N|4269|16012|69|0 -111 0.9996 500000 0|
1|~UTM zone 13N|4269|16013|69|0 -105 0.9996 500000 0|
1|~UTM zone 14N|4269|16014|69|0 -99 0.9996 500000 0|
1|~UTM zone 15N|4269|16015|69|0 -93 0.9996 500000 0|
1|~UTM zone 16N|4269|16016|69|0 -87 0.9996 500000 0|
1|~UTM zone 17N|4269|16017|69|0 -81 0.9996 500000 0|
1|~UTM zone 18N|4269|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 19N|4269|16019|69|0 -69 0.9996 500000 0|
1|~UTM zone 20N|4269|16020|69|0 -63 0.9996 500000 0|
1|~UTM zone 21N|4269|16021|69|0 -57 0.9996 500000 0|
1|~UTM zone 22N|4269|16022|69|0 -51 0.9996 500000 0|
1|~UTM zone 23N|4269|16023|69|0 -45 0.9996 500000 0|
6|~Alabama East|4269|10131|69|30.5 -85.8333333333333 0.99996 200000 0|
1|~Alabama West|4269|10132|69|30 -87.5 0.999933333 600000 0|
1|~Alaska zone 1|4269|15031|100|57 -133.666666666667 323.130102361111 323.130102361111 0.9999 5000000 -5000000|
1|~Alaska zone 2|4269|15032|69|54 -142 0.9999 500000 0|
1|~Alaska zone 3|4269|15033|69|54 -146 0.9999 500000 0|
1|~Alaska zone 4|4269|15034|69|54 -150 0.9999 500000 0|
1|~Alaska zone 5|4269|15035|69|54 -154 0.9999 500000 0|
1|~Alaska zone 6|4269|15036|69|54 -158 0.9999 500000 0|
1|~Alaska zone 7|4269|15037|69|54 -162 0.9999 500000 0|
1|~Alaska zone 8|4269|15038|69|54 -166 0.9999 500000 0|
1|~Alaska zone 9|4269|15039|69|54 -170 0.9999 500000 0|
1|~Alaska zone 10|4269|15040|80|51 -176 53.8333333333333 51.8333333333333 1000000 0|
1|~California zone 1|4269|10431|80|39.3333333333333 -122 41.6666666666667 40 2000000 500000|
1|~California zone 2|4269|10432|80|37.6666666666667 -122 39.8333333333333 38.3333333333333 2000000 500000|
1|~California zone 3|4269|10433|80|36.5 -120.5 38.4333333333333 37.0666666666667 2000000 500000|
1|~California zone 4|4269|10434|80|35.3333333333333 -119 37.25 36 2000000 500000|
1|~California zone 5|4269|10435|80|33.5 -118 35.4666666666667 34.0333333333333 2000000 500000|
1|~California zone 6|4269|10436|80|32.1666666666667 -116.25 33.8833333333333 32.7833333333333 2000000 500000|
2|~Arizona East|4269|10231|69|31 -110.166666666667 0.9999 213360 0|
1|~Arizona Central|4269|10232|69|31 -111.916666666667 0.9999 213360 0|
1|~Arizona West|4269|10233|69|31 -113.75 0.999933333 213360 0|
1|~Arkansas North|4269|10331|80|34.3333333333333 -92 36.2333333333333 34.9333333333333 400000 0|
1|~Arkansas South|4269|10332|80|32.6666666666667 -92 34.7666666666667 33.3 400000 400000|
1|~Colorado North|4269|10531|80|39.3333333333333 -105.5 40.7833333333333 39.7166666666667 914401.8289 304800.6096|
1|~Colorado Central|4269|10532|80|37.8333333333333 -105.5 39.75 38.45 914401.8289 304800.6096|
1|~Colorado South|4269|10533|80|36.6666666666667 -105.5 38.4333333333333 37.2333333333333 914401.8289 304800.6096|
1|~Connecticut|4269|10630|80|40.8333333333333 -72.75 41.8666666666667 41.2 304800.6096 152400.3048|
1|~Delaware|4269|10730|69|38 -75.4166666666667 0.999995 200000 0|
1|~Florida East|4269|10931|69|24.3333333333333 -81 0.999941177 200000 0|
1|~Florida West|4269|10932|69|24.3333333333333 -82 0.999941177 200000 0|
1|~Florida North|4269|10933|80|29 -84.5 30.75 29.5833333333333 600000 0|
1|~Hawaii zone 1|4269|15131|69|18.8333333333333 -155.5 0.999966667 500000 0|
1|~Hawaii zone 2|4269|15132|69|20.3333333333333 -156.666666666667 0.999966667 500000 0|
1|~Hawaii zone 3|4269|15133|69|21.1666666666667 -158 0.99999 500000 0|
1|~Hawaii zone 4|4269|15134|69|21.8333333333333 -159.5 0.99999 500000 0|
1|~Hawaii zone 5|4269|15135|69|21.6666666666667 -160.166666666667 1 500000 0|
1|~Georgia East|4269|11031|69|30 -82.1666666666667 0.9999 200000 0|
1|~Georgia West|4269|11032|69|30 -84.1666666666667 0.9999 700000 0|
1|~Idaho East|4269|11131|69|41.6666666666667 -112.166666666667 0.999947368 200000 0|
1|~Idaho Central|4269|11132|69|41.6666666666667 -114 0.999947368 500000 0|
1|~Idaho West|4269|11133|69|41.6666666666667 -115.75 0.999933333 800000 0|
1|~Illinois East|4269|11231|69|36.6666666666667 -88.3333333333333 0.999975 300000 0|
1|~Illinois West|4269|11232|69|36.6666666666667 -90.1666666666667 0.999941177 700000 0|
1|~Indiana East|4269|11331|69|37.5 -85.6666666666667 0.999966667 100000 250000|
1|~Indiana West|4269|11332|69|37.5 -87.0833333333333 0.999966667 900000 250000|
1|~Iowa North|4269|11431|80|41.5 -93.5 43.2666666666667 42.0666666666667 1500000 1000000|
1|~Iowa South|4269|11432|80|40 -93.5 41.7833333333333 40.6166666666667 500000 0|
1|~Kansas North|4269|11531|80|38.3333333333333 -98 39.7833333333333 38.7166666666667 400000 0|
1|~Kansas South|4269|11532|80|36.6666666666667 -98.5 38.5666666666667 37.2666666666667 400000 400000|
1|~Kentucky North|4269|11631|80|37.5 -84.25 37.9666666666667 37.9666666666667 500000 0|1
1|~Kentucky South|4269|11632|80|36.3333333333333 -85.75 37.9333333333333 36.7333333333333 500000 500000|
1|~Louisiana North|4269|11731|80|30.5 -92.5 32.6666666666667 31.1666666666667 1000000 0|
1|~Louisiana South|4269|11732|80|28.5 -91.3333333333333 30.7 29.3 1000000 0|
1|~Maine East|4269|11831|69|43.6666666666667 -68.5 0.9999 300000 0|
1|~Maine West|4269|11832|69|42.8333333333333 -70.1666666666667 0.999966667 900000 0|
1|~Maryland|4269|11930|80|37.6666666666667 -77 39.45 38.3 400000 0|
1|~Massachusetts Mainland|4269|12031|80|41 -71.5 42.6833333333333 41.7166666666667 200000 750000|
1|~Massachusetts Island|4269|12032|80|41 -70.5 41.4833333333333 41.2833333333333 500000 0|
1|~Michigan North|4269|12141|80|44.7833333333333 -87 47.0833333333333 45.4833333333333 8000000 0|
1|~Michigan Central|4269|12142|80|43.3166666666667 -84.3666666666667 45.7 44.1833333333333 6000000 0|
1|~Michigan South|4269|12143|80|41.5 -84.3666666666667 43.6666666666667 42.1 4000000 0|
1|~Minnesota North|4269|12231|80|46.5 -93.1 48.6333333333333 47.0333333333333 800000 100000|
1|~Minnesota Central|4269|12232|80|45 -94.25 47.05 45.6166666666667 800000 100000|
1|~Minnesota South|4269|12233|80|43 -94 45.2166666666667 43.7833333333333 800000 100000|
1|~Mississippi East|4269|12331|69|29.5 -88.8333333333333 0.99995 300000 0|
1|~Mississippi West|4269|12332|69|29.5 -90.3333333333333 0.99995 700000 0|
1|~Missouri East|4269|12431|69|35.8333333333333 -90.5 0.999933333 250000 0|
1|~Missouri Central|4269|12432|69|35.8333333333333 -92.5 0.999933333 500000 0|
1|~Missouri West|4269|12433|69|36.1666666666667 -94.5 0.999941177 850000 0|
39|~UTM zone 37N|4270|16037|69|0 39 0.9996 500000 0|1
1|~UTM zone 38N|4270|16038|69|0 45 0.9996 500000 0|1
1|~UTM zone 39N|4270|16039|69|0 51 0.9996 500000 0|
1|~UTM zone 40N|4270|16040|69|0 57 0.9996 500000 0|
80|~UTM zone 20N|4271|16020|69|0 -63 0.9996 500000 0|
80|~New Zealand Map Grid|4272|19917|137|-41 173 2510000 6023150|
5|~Mount Eden Circuit|4272|17901|71|-36.8798652777778 174.764339361111 0.9999 300000 700000|
1|~Bay of Plenty Circuit|4272|17902|71|-37.7612498055556 176.46619725 1 300000 700000|
1|~Poverty Bay Circuit|4272|17903|71|-38.6247027777778 177.885636277778 1 300000 700000|
1|~Hawkes Bay Circuit|4272|17904|71|-39.6509293055556 176.673680527778 1 300000 700000|
1|~Taranaki Circuit|4272|17905|71|-39.1357583055556 174.22801175 1 300000 700000|
1|~Tuhirangi Circuit|4272|17906|71|-39.5124703888889 175.640036805556 1 300000 700000|
1|~Wanganui Circuit|4272|17907|71|-40.2419471388889 175.488099611111 1 300000 700000|
1|~Wairarapa Circuit|4272|17908|71|-40.9255326388889 175.647349666667 1 300000 700000|
1|~Wellington Circuit|4272|17909|71|-41.3013196388889 174.776623111111 1 300000 700000|
1|~Collingwood Circuit|4272|17910|71|-40.7147590555556 172.6720465 1 300000 700000|
1|~Nelson Circuit|4272|17911|71|-41.2745447222222 173.299316805556 1 300000 700000|
1|~Karamea Circuit|4272|17912|71|-41.2899115277778 172.109028194444 1 300000 700000|
1|~Buller Circuit|4272|17913|71|-41.8108028611111 171.581260055556 1 300000 700000|
1|~Grey Circuit|4272|17914|71|-42.3336942777778 171.549771305556 1 300000 700000|
1|~Amuri Circuit|4272|17915|71|-42.6891165833333 173.010133388889 1 300000 700000|
1|~Marlborough Circuit|4272|17916|71|-41.5444866666667 173.802074111111 1 300000 700000|
1|~Hokitika Circuit|4272|17917|71|-42.8863223611111 170.9799935 1 300000 700000|
1|~Okarito Circuit|4272|17918|71|-43.1101281388889 170.260925833333 1 300000 700000|
1|~Jacksons Bay Circuit|4272|17919|71|-43.9778028888889 168.606267 1 300000 700000|
1|~Mount Pleasant Circuit|4272|17920|71|-43.5906375833333 172.727193583333 1 300000 700000|
1|~Gawler Circuit|4272|17921|71|-43.7487115555556 171.360748472222 1 300000 700000|
1|~Timaru Circuit|4272|17922|71|-44.4022203611111 171.057250833333 1 300000 700000|
1|~Lindis Peak Circuit|4272|17923|71|-44.7352679722222 169.467755083333 1 300000 700000|
1|~Mount Nicholas Circuit|4272|17924|71|-45.1329025833333 168.398641194444 1 300000 700000|
1|~Mount York Circuit|4272|17925|71|-45.5637261666667 167.738861777778 1 300000 700000|
1|~Observation Point Circuit|4272|17926|71|-45.8161966111111 170.628595166667 1 300000 700000|
1|~North Taieri Circuit|4272|17927|71|-45.8615133611111 170.282589111111 0.99996 300000 700000|
1|~Bluff Circuit|4272|17928|71|-46.6000096111111 168.342872 1 300002.66 699999.58|
26|~UTM zone 58S|4272|16158|69|0 165 0.9996 500000 10000000|
1|~UTM zone 59S|4272|16159|69|0 171 0.9996 500000 10000000|
1|~UTM zone 60S|4272|16160|69|0 177 0.9996 500000 10000000|
31|~North Island Grid|4272|18141|138|-39 175.5 1 300000 400000|
1|~South Island Grid|4272|18142|138|-44 171.5 1 500000 500000|
99|~NGO zone I|4817|18221|71|58 -4.66666666666667 1 0 0|
1|~NGO zone II|4817|18222|71|58 -2.33333333333333 1 0 0|
1|~NGO zone III|4817|18223|71|58 0 1 0 0|
1|~NGO zone IV|4817|18224|71|58 2.5 1 0 0|
1|~NGO zone V|4817|18225|71|58 6.16666666666667 1 0 0|
1|~NGO zone VI|4817|18226|71|58 10.1666666666667 1 0 0|
1|~NGO zone VII|4817|18227|71|58 14.1666666666667 1 0 0|
1|~NGO zone VIII|4817|18228|71|58 18.3333333333333 1 0 0|
31|~UTM zone 29N|4274|16029|69|0 -9 0.9996 500000 0|
63|~Modified Portuguese Grid|4274|19974|71|39.6666666666667 -8.13190611111111 1 180.598 -86.99|1
1|~Modified Portuguese Grid|4274|19974|69|39.6666666666667 -8.13190611111111 1 180.598 -86.99|
7|~Nord de Guerre|4901|19903|74|55 6 0.99950908 500000 300000|
61|~Lambert Nord France|4807|18091|74|55 0 0.999877341 600000 200000|
1|~Lambert Centre France|4807|18092|74|52 0 0.99987742 600000 200000|
1|~Lambert Sud France|4807|18093|74|49 0 0.999877499 600000 200000|
1|~Lambert Corse|4807|18094|74|46.85 0 0.99994471 234.358 185861.369|
7|~Lambert zone I|4807|18081|74|55 0 0.999877341 600000 1200000|
1|~Lambert zone II|4807|18082|74|52 0 0.99987742 600000 2200000|
1|~Lambert zone III|4807|18083|74|49 0 0.999877499 600000 3200000|
1|~Lambert zone IV|4807|18084|74|46.85 0 0.99994471 234.358 4185861.369|
7|~France I|4807|18081|74|55 0 0.999877341 600000 1200000|1
1|~France II|4807|18082|74|52 0 0.99987742 600000 2200000|1
1|~France III|4807|18083|74|49 0 0.999877499 600000 3200000|1
1|~France IV|4807|18084|74|46.85 0 0.99994471 234.358 4185861.369|1
7|~Nord France|4807|18091|74|55 0 0.999877341 600000 200000|1
1|~Centre France|4807|18092|74|52 0 0.99987742 600000 200000|1
1|~Sud France|4807|18093|74|49 0 0.999877499 600000 200000|1
1|~Corse|4807|18094|74|46.85 0 0.99994471 234.358 185861.369|1
106|~British National Grid|4277|19916|69|49 -2 0.9996012717 400000 -100000|
491|~Palestine Grid|4281|18201|78|31.7340969444444 35.2120805555556 170251.555 126867.909|
1|~Palestine Belt|4281|18202|69|31.7340969444444 35.2120805555556 1 170251.555 1126867.909|
1|~Israeli CS Grid|4281|18203|78|31.7340969444444 35.2120805555556 170251.555 1126867.909|
39|~UTM zone 32S|4282|16132|69|0 9 0.9996 500000 10000000|
116|~MGA zone 48|4283|17348|69|0 105 0.9996 500000 10000000|
1|~MGA zone 49|4283|17349|69|0 111 0.9996 500000 10000000|
1|~MGA zone 50|4283|17350|69|0 117 0.9996 500000 10000000|
1|~MGA zone 51|4283|17351|69|0 123 0.9996 500000 10000000|
1|~MGA zone 52|4283|17352|69|0 129 0.9996 500000 10000000|
1|~MGA zone 53|4283|17353|69|0 135 0.9996 500000 10000000|
1|~MGA zone 54|4283|17354|69|0 141 0.9996 500000 10000000|
1|~MGA zone 55|4283|17355|69|0 147 0.9996 500000 10000000|
1|~MGA zone 56|4283|17356|69|0 153 0.9996 500000 10000000|
1|~MGA zone 57|4283|17357|69|0 159 0.9996 500000 10000000|
1|~MGA zone 58|4283|17358|69|0 165 0.9996 500000 10000000|
44|~Gauss-Kruger zone 2|4284|16202|71|0 9 1 2500000 0|1
1|~Gauss-Kruger zone 3|4284|16203|71|0 15 1 3500000 0|1
1|~Gauss-Kruger zone 4|4284|16204|71|0 21 1 4500000 0|
1|~Gauss-Kruger zone 5|4284|16205|71|0 27 1 5500000 0|
1|~Gauss-Kruger zone 6|4284|16206|71|0 33 1 6500000 0|
1|~Gauss-Kruger zone 7|4284|16207|71|0 39 1 7500000 0|
1|~Gauss-Kruger zone 8|4284|16208|71|0 45 1 8500000 0|
1|~Gauss-Kruger zone 9|4284|16209|71|0 51 1 9500000 0|
1|~Gauss-Kruger zone 10|4284|16210|71|0 57 1 10500000 0|
1|~Gauss-Kruger zone 11|4284|16211|71|0 63 1 11500000 0|
1|~Gauss-Kruger zone 12|4284|16212|71|0 69 1 12500000 0|
1|~Gauss-Kruger zone 13|4284|16213|71|0 75 1 13500000 0|
1|~Gauss-Kruger zone 14|4284|16214|71|0 81 1 14500000 0|
1|~Gauss-Kruger zone 15|4284|16215|71|0 87 1 15500000 0|
1|~Gauss-Kruger zone 16|4284|16216|71|0 93 1 16500000 0|
1|~Gauss-Kruger zone 17|4284|16217|71|0 99 1 17500000 0|
1|~Gauss-Kruger zone 18|4284|16218|71|0 105 1 18500000 0|
1|~Gauss-Kruger zone 19|4284|16219|71|0 111 1 19500000 0|
1|~Gauss-Kruger zone 20|4284|16220|71|0 117 1 20500000 0|
1|~Gauss-Kruger zone 21|4284|16221|71|0 123 1 21500000 0|
1|~Gauss-Kruger zone 22|4284|16222|71|0 129 1 22500000 0|
1|~Gauss-Kruger zone 23|4284|16223|71|0 135 1 23500000 0|
1|~Gauss-Kruger zone 24|4284|16224|71|0 141 1 24500000 0|
1|~Gauss-Kruger zone 25|4284|16225|71|0 147 1 25500000 0|
1|~Gauss-Kruger zone 26|4284|16226|71|0 153 1 26500000 0|
1|~Gauss-Kruger zone 27|4284|16227|71|0 159 1 27500000 0|
1|~Gauss-Kruger zone 28|4284|16228|71|0 165 1 28500000 0|
1|~Gauss-Kruger zone 29|4284|16229|71|0 171 1 29500000 0|
1|~Gauss-Kruger zone 30|4284|16230|71|0 177 1 30500000 0|
1|~Gauss-Kruger zone 31|4284|16231|71|0 -177 1 31500000 0|
1|~Gauss-Kruger zone 32|4284|16232|71|0 -171 1 32500000 0|
30|~Gauss-Kruger 2N|4284|16302|71|0 9 1 500000 0|1
1|~Gauss-Kruger 3N|4284|16303|71|0 15 1 500000 0|1
1|~Gauss-Kruger 4N|4284|16304|71|0 21 1 500000 0|1
1|~Gauss-Kruger 5N|4284|16305|71|0 27 1 500000 0|1
1|~Gauss-Kruger 6N|4284|16306|71|0 33 1 500000 0|1
1|~Gauss-Kruger 7N|4284|16307|71|0 39 1 500000 0|1
1|~Gauss-Kruger 8N|4284|16308|71|0 45 1 500000 0|1
1|~Gauss-Kruger 9N|4284|16309|71|0 51 1 500000 0|1
1|~Gauss-Kruger 10N|4284|16310|71|0 57 1 500000 0|1
1|~Gauss-Kruger 11N|4284|16311|71|0 63 1 500000 0|1
1|~Gauss-Kruger 12N|4284|16312|71|0 69 1 500000 0|1
1|~Gauss-Kruger 13N|4284|16313|71|0 75 1 500000 0|1
1|~Gauss-Kruger 14N|4284|16314|71|0 81 1 500000 0|1
1|~Gauss-Kruger 15N|4284|16315|71|0 87 1 500000 0|1
1|~Gauss-Kruger 16N|4284|16316|71|0 93 1 500000 0|1
1|~Gauss-Kruger 17N|4284|16317|71|0 99 1 500000 0|1
1|~Gauss-Kruger 18N|4284|16318|71|0 105 1 500000 0|1
1|~Gauss-Kruger 19N|4284|16319|71|0 111 1 500000 0|1
1|~Gauss-Kruger 20N|4284|16320|71|0 117 1 500000 0|1
1|~Gauss-Kruger 21N|4284|16321|71|0 123 1 500000 0|1
1|~Gauss-Kruger 22N|4284|16322|71|0 129 1 500000 0|1
1|~Gauss-Kruger 23N|4284|16323|71|0 135 1 500000 0|1
1|~Gauss-Kruger 24N|4284|16324|71|0 141 1 500000 0|1
1|~Gauss-Kruger 25N|4284|16325|71|0 147 1 500000 0|1
1|~Gauss-Kruger 26N|4284|16326|71|0 153 1 500000 0|1
1|~Gauss-Kruger 27N|4284|16327|71|0 159 1 500000 0|1
1|~Gauss-Kruger 28N|4284|16328|71|0 165 1 500000 0|1
1|~Gauss-Kruger 29N|4284|16329|71|0 171 1 500000 0|1
1|~Gauss-Kruger 30N|4284|16330|71|0 177 1 500000 0|1
1|~Gauss-Kruger 31N|4284|16331|71|0 -177 1 500000 0|1
1|~Gauss-Kruger 32N|4284|16332|71|0 -171 1 500000 0|1
108|~Qatar National Grid|4285|19919|69|24.45 51.2166666666667 0.99999 200000 300000|
391|~RD Old|4289|19913|88|52.1561605555556 5.38763888888889 0.9999079 0 0|
1|~RD New|4289|19914|88|52.1561605555556 5.38763888888889 0.9999079 155000 463000|
108|SAD69 / Brazil Polyconic|4291|19941|121|0 -54 5000000 10000000|1
1|~Brazil Polyconic|4618|19941|121|0 -54 5000000 10000000|
17|SAD69 / UTM zone 18N|4291|16018|69|0 -75 0.9996 500000 0|1
1|SAD69 / UTM zone 19N|4291|16019|69|0 -69 0.9996 500000 0|1
1|SAD69 / UTM zone 20N|4291|16020|69|0 -63 0.9996 500000 0|1
1|SAD69 / UTM zone 21N|4291|16021|69|0 -57 0.9996 500000 0|1
1|SAD69 / UTM zone 22N|4291|16022|69|0 -51 0.9996 500000 0|1
46|~UTM zone 18N|4618|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 19N|4618|16019|69|0 -69 0.9996 500000 0|
1|~UTM zone 20N|4618|16020|69|0 -63 0.9996 500000 0|
1|~UTM zone 21N|4618|16021|69|0 -57 0.9996 500000 0|
1|~UTM zone 22N|4618|16022|69|0 -51 0.9996 500000 0|
5|SAD69 / UTM zone 17S|4291|16117|69|0 -81 0.9996 500000 10000000|1
1|SAD69 / UTM zone 18S|4291|16118|69|0 -75 0.9996 500000 10000000|1
1|SAD69 / UTM zone 19S|4291|16119|69|0 -69 0.9996 500000 10000000|1
1|SAD69 / UTM zone 20S|4291|16120|69|0 -63 0.9996 500000 10000000|1
1|SAD69 / UTM zone 21S|4291|16121|69|0 -57 0.9996 500000 10000000|1
1|SAD69 / UTM zone 22S|4291|16122|69|0 -51 0.9996 500000 10000000|1
1|SAD69 / UTM zone 23S|4291|16123|69|0 -45 0.9996 500000 10000000|1
1|SAD69 / UTM zone 24S|4291|16124|69|0 -39 0.9996 500000 10000000|1
1|SAD69 / UTM zone 25S|4291|16125|69|0 -33 0.9996 500000 10000000|1
2|~UTM zone 17S|4618|16117|69|0 -81 0.9996 500000 10000000|
1|~UTM zone 18S|4618|16118|69|0 -75 0.9996 500000 10000000|
1|~UTM zone 19S|4618|16119|69|0 -69 0.9996 500000 10000000|
1|~UTM zone 20S|4618|16120|69|0 -63 0.9996 500000 10000000|
1|~UTM zone 21S|4618|16121|69|0 -57 0.9996 500000 10000000|
1|~UTM zone 22S|4618|16122|69|0 -51 0.9996 500000 10000000|
1|~UTM zone 23S|4618|16123|69|0 -45 0.9996 500000 10000000|
1|~UTM zone 24S|4618|16124|69|0 -39 0.9996 500000 10000000|
1|~UTM zone 25S|4618|16125|69|0 -33 0.9996 500000 10000000|
25|~UTM zone 20S|4292|16120|69|0 -63 0.9996 500000 10000000|
1|~UTM zone 21S|4292|16121|69|0 -57 0.9996 500000 10000000|
112|~UTM zone 33S|4293|16133|69|0 15 0.9996 500000 10000000|
38|~Lo22/11|4293|17611|139|-22 11 1 0 0|
2|~Lo22/13|4293|17613|139|-22 13 1 0 0|
2|~Lo22/15|4293|17615|139|-22 15 1 0 0|
2|~Lo22/17|4293|17617|139|-22 17 1 0 0|
2|~Lo22/19|4293|17619|139|-22 19 1 0 0|
2|~Lo22/21|4293|17621|139|-22 21 1 0 0|
2|~Lo22/23|4293|17623|139|-22 23 1 0 0|
2|~Lo22/25|4293|17625|139|-22 25 1 0 0|
250|Sudan / UTM zone 35N|4296|16035|69|0 27 0.9996 500000 0|1
1|Sudan / UTM zone 36N|4296|16036|69|0 33 0.9996 500000 0|1
64|~Laborde Grid|4810|19911|73|-21 49 21 21 0.9995 400000 800000|1
1|~Laborde Grid|4810|19861|129|-21 49 21 0.9995 400000 800000|
1|~Laborde Grid approximation|4810|19911|140|-21 49 21 21 0.9995 400000 800000|
36|~UTM zone 38S|4297|16138|69|0 45 0.9996 500000 10000000|
1|~UTM zone 39S|4297|16139|69|0 51 0.9996 500000 10000000|
110|~UTM zone 49N|4298|16049|69|0 111 0.9996 500000 0|
1|~UTM zone 50N|4298|16050|69|0 117 0.9996 500000 0|
21|~RSO Borneo (ch)|4298|19956|141|4 115 53.3158204722222 53.1301023611111 0.99984 29352.4763 22014.3572|
1|~RSO Borneo (ftSe)|4298|19957|142|4 115 53.3158204722222 53.1301023611111 0.99984 1937263.44 1452947.58|
1|~RSO Borneo (m)|4298|19958|73|4 115 53.3158204722222 53.1301023611111 0.99984 590476.87 442857.65|
1|~RSO Sarawak LSD (m)|4298|19838|100|4 115 53.3158204722222 53.1301023611111 0.99984 2000000 5000000|
26|~Irish National Grid|4299|19908|69|53.5 -8 1.000035 200000 250000|1
1|~Irish National Grid|4188|19973|69|53.5 -8 1 200000 250000|
1|~Irish Grid|4299|19972|69|53.5 -8 1.000035 200000 250000|
1|~Irish Grid|4300|19972|69|53.5 -8 1.000035 200000 250000|
258|~Japan Plane Rectangular CS I|4301|17801|71|33 129.5 0.9999 0 0|
1|~Japan Plane Rectangular CS II|4301|17802|71|33 131 0.9999 0 0|
1|~Japan Plane Rectangular CS III|4301|17803|71|36 132.166666666667 0.9999 0 0|
1|~Japan Plane Rectangular CS IV|4301|17804|71|33 133.5 0.9999 0 0|
1|~Japan Plane Rectangular CS V|4301|17805|71|36 134.333333333333 0.9999 0 0|
1|~Japan Plane Rectangular CS VI|4301|17806|71|36 136 0.9999 0 0|
1|~Japan Plane Rectangular CS VII|4301|17807|71|36 137.166666666667 0.9999 0 0|
1|~Japan Plane Rectangular CS VIII|4301|17808|71|36 138.5 0.9999 0 0|
1|~Japan Plane Rectangular CS IX|4301|17809|71|36 139.833333333333 0.9999 0 0|
1|~Japan Plane Rectangular CS X|4301|17810|71|40 140.833333333333 0.9999 0 0|
1|~Japan Plane Rectangular CS XI|4301|17811|71|44 140.25 0.9999 0 0|
1|~Japan Plane Rectangular CS XII|4301|17812|71|44 142.25 0.9999 0 0|
1|~Japan Plane Rectangular CS XIII|4301|17813|71|44 144.25 0.9999 0 0|
1|~Japan Plane Rectangular CS XIV|4301|17814|71|26 142 0.9999 0 0|
1|~Japan Plane Rectangular CS XV|4301|17815|71|26 127.5 0.9999 0 0|
1|~Japan Plane Rectangular CS XVI|4301|17816|71|26 124 0.9999 0 0|
1|~Japan Plane Rectangular CS XVII|4301|17817|71|26 131 0.9999 0 0|
1|~Japan Plane Rectangular CS XVIII|4301|17818|71|20 136 0.9999 0 0|
1|~Japan Plane Rectangular CS XIX|4301|17819|71|26 154 0.9999 0 0|
21|~Trinidad Grid|4302|19925|76|10.4416666666667 -61.3333333333333 430000 325000|
139|~UTM zone 39N|4303|16039|69|0 51 0.9996 500000 0|
1|~UTM zone 40N|4303|16040|69|0 57 0.9996 500000 0|
151|~Nord Algerie (ancienne)|4304|18011|74|36 2.7 0.999625544 500000 300000|
1|~Sud Algerie (ancienne)|4304|18012|74|33.3 2.7 0.999625769 500000 300000|
1|~Nord Algerie (ancienne)|4671|18011|74|36 2.7 0.999625544 500000 300000|
1|~Sud Algerie (ancienne)|4671|18012|74|33.3 2.7 0.999625769 500000 300000|
235|~UTM zone 29N|4307|16029|69|0 -9 0.9996 500000 0|
1|~UTM zone 30N|4307|16030|69|0 -3 0.9996 500000 0|
1|~UTM zone 31N|4307|16031|69|0 3 0.9996 500000 0|
1|~UTM zone 32N|4307|16032|69|0 9 0.9996 500000 0|
59|~Nord Algerie|4307|18021|74|36 2.7 0.999625544 500135 300090|
1|~Sud Algerie|4307|18022|74|33.3 2.7 0.999625769 500135 300090|
8|RT38 2.5 gon W|4308|19929|71|0 15.8082777777778 1 1500000 0|1
228|~UTM zone 28N|4310|16028|69|0 -15 0.9996 500000 0|
93|~UTM zone 21N|4311|16021|69|0 -57 0.9996 500000 0|
33|~TM 54 NW|4311|17054|69|0 -54 0.9996 500000 0|
16|~Suriname Old TM|4311|19954|69|0 -55.6833333333333 0.9996 500000 0|
1|~Suriname TM|4311|19955|69|0 -55.6833333333333 0.9999 500000 0|
80|~Austria GK West Zone|4805|18001|71|0 28 1 0 -5000000|
1|~Austria GK Central Zone|4805|18002|71|0 31 1 0 -5000000|
1|~Austria GK East Zone|4805|18003|71|0 34 1 0 -5000000|
1|~Austria GK West|4312|18004|71|0 10.3333333333333 1 0 -5000000|
1|~Austria GK Central|4312|18005|71|0 13.3333333333333 1 0 -5000000|
1|~Austria GK East|4312|18006|71|0 16.3333333333333 1 0 -5000000|
1|~Austria GK M28|4312|18007|71|0 10.3333333333333 1 150000 -5000000|
1|~Austria GK M31|4312|18008|71|0 13.3333333333333 1 450000 -5000000|
1|~Austria GK M34|4312|18009|71|0 16.3333333333333 1 750000 -5000000|
6|~3-degree Gauss zone 5|4312|16265|69|0 15 1 5500000 0|1
1|~3-degree Gauss zone 6|4312|16266|69|0 18 1 6500000 0|1
1|~3-degree Gauss zone 7|4312|16267|69|0 21 1 7500000 0|1
1|~3-degree Gauss zone 8|4312|16268|69|0 24 1 8500000 0|1
7|~Balkans zone 5|4312|18275|71|0 15 0.9999 5500000 0|1
1|~Balkans zone 6|4312|18276|71|0 18 0.9999 6500000 0|1
1|~Balkans zone 7|4312|18277|71|0 21 0.9999 7500000 0|1
1|~Balkans zone 8|4312|18277|71|0 21 0.9999 7500000 0|1
1|~Balkans zone 8|4312|18278|71|0 24 0.9999 8500000 0|1
2|~Austria West Zone|4805|18041|71|0 28 1 0 0|
1|~Austria Central Zone|4805|18042|71|0 31 1 0 0|
1|~Austria East Zone|4805|18043|71|0 34 1 0 0|
1|~Austria M28|4312|18044|71|0 10.3333333333333 1 150000 0|
1|~Austria M31|4312|18045|71|0 13.3333333333333 1 450000 0|
1|~Austria M34|4312|18046|71|0 16.3333333333333 1 750000 0|
1|~Austria Lambert|4312|19947|96|47.5 13.3333333333333 49 46 400000 400000|
1|~Austria zone M28|4805|18047|71|0 28 1 150000 0|
1|~Austria zone M31|4805|18048|71|0 31 1 450000 0|
1|~Austria zone M34|4805|18049|71|0 34 1 750000 0|
1|~Austria West Zone|4805|18041|69|0 28 1 0 0|1
1|~Austria Central Zone|4805|18042|69|0 31 1 0 0|1
1|~Austria East Zone|4805|18043|69|0 34 1 0 0|1
1|~M28|4312|18044|69|0 10.3333333333333 1 150000 0|1
1|~M31|4312|18045|69|0 13.3333333333333 1 450000 0|1
1|~M34|4312|18046|69|0 16.3333333333333 1 750000 0|1
1|~Austria Lambert|4312|19947|80|47.5 13.3333333333333 49 46 400000 400000|1
3|~Belge Lambert 72|4313|19902|143|90 4.35693972222222 49.8333333333333 51.1666666666667 150000.01256 5400088.4378|
70|~Belgian Lambert 72|4313|19961|80|90 4.36748666666667 51.1666672333333 49.8333339 150000.013 5400088.438|
91|~3-degree Gauss zone 1|4314|16261|69|0 3 1 1500000 0|1
1|~3-degree Gauss zone 2|4314|16262|69|0 6 1 2500000 0|1
1|~3-degree Gauss zone 3|4314|16263|69|0 9 1 3500000 0|1
1|~3-degree Gauss zone 4|4314|16264|69|0 12 1 4500000 0|1
1|~3-degree Gauss zone 5|4314|16265|69|0 15 1 5500000 0|1
1|~3-degree Gauss-Kruger zone 2|4314|16262|71|0 6 1 2500000 0|
1|~3-degree Gauss-Kruger zone 3|4314|16263|71|0 9 1 3500000 0|
1|~3-degree Gauss-Kruger zone 4|4314|16264|71|0 12 1 4500000 0|
1|~3-degree Gauss-Kruger zone 5|4314|16265|71|0 15 1 5500000 0|
59|~UTM zone 28N|4315|16028|69|0 -15 0.9996 500000 0|
1|~UTM zone 29N|4315|16029|69|0 -9 0.9996 500000 0|
71|~Stereo 33|4316|19927|88|45.9 25.3924658888889 0.9996667 500000 500000|
100|Dealul Piscului 1970/ Stereo 70|4317|19926|70|46 25 0.99975 500000 500000|1
138|~UTM zone 38N|4318|16038|69|0 45 0.9996 500000 0|
1|~UTM zone 39N|4318|16039|69|0 51 0.9996 500000 0|
61|~KTM|4319|19928|69|0 48 0.9996 500000 0|1
1|~KTM|4319|19997|69|0 48 1 500000 0|
64|~UTM zone 11N|4674|16011|69|0 -117 0.9996 500000 0|
1|~UTM zone 12N|4674|16012|69|0 -111 0.9996 500000 0|
1|~UTM zone 13N|4674|16013|69|0 -105 0.9996 500000 0|
1|~UTM zone 14N|4674|16014|69|0 -99 0.9996 500000 0|
1|~UTM zone 15N|4674|16015|69|0 -93 0.9996 500000 0|
1|~UTM zone 16N|4674|16016|69|0 -87 0.9996 500000 0|
1|~UTM zone 17N|4674|16017|69|0 -81 0.9996 500000 0|
1|~UTM zone 18N|4674|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 19N|4674|16019|69|0 -69 0.9996 500000 0|
1|~UTM zone 20N|4674|16020|69|0 -63 0.9996 500000 0|
1|~UTM zone 21N|4674|16021|69|0 -57 0.9996 500000 0|
1|~UTM zone 22N|4674|16022|69|0 -51 0.9996 500000 0|
1|~UTM zone 17S|4674|16117|69|0 -81 0.9996 500000 10000000|
1|~UTM zone 18S|4674|16118|69|0 -75 0.9996 500000 10000000|
1|~UTM zone 19S|4674|16119|69|0 -69 0.9996 500000 10000000|
1|~UTM zone 20S|4674|16120|69|0 -63 0.9996 500000 10000000|
1|~UTM zone 21S|4674|16121|69|0 -57 0.9996 500000 10000000|
1|~UTM zone 22S|4674|16122|69|0 -51 0.9996 500000 10000000|
1|~UTM zone 23S|4674|16123|69|0 -45 0.9996 500000 10000000|
1|~UTM zone 24S|4674|16124|69|0 -39 0.9996 500000 10000000|
1|~UTM zone 25S|4674|16125|69|0 -33 0.9996 500000 10000000|
1|~UTM zone 17N|4170|16017|69|0 -81 0.9996 500000 0|
1|~UTM zone 18N|4170|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 19N|4170|16019|69|0 -69 0.9996 500000 0|
1|~UTM zone 20N|4170|16020|69|0 -63 0.9996 500000 0|
1|~UTM zone 21N|4170|16021|69|0 -57 0.9996 500000 0|
1|~UTM zone 22N|4170|16022|69|0 -51 0.9996 500000 0|
1|~UTM zone 17S|4170|16117|69|0 -81 0.9996 500000 10000000|
1|~UTM zone 18S|4170|16118|69|0 -75 0.9996 500000 10000000|
1|~UTM zone 19S|4170|16119|69|0 -69 0.9996 500000 10000000|
1|~UTM zone 20S|4170|16120|69|0 -63 0.9996 500000 10000000|
1|~UTM zone 21S|4170|16121|69|0 -57 0.9996 500000 10000000|
1|~UTM zone 22S|4170|16122|69|0 -51 0.9996 500000 10000000|
1|~UTM zone 23S|4170|16123|69|0 -45 0.9996 500000 10000000|
1|~UTM zone 24S|4170|16124|69|0 -39 0.9996 500000 10000000|
1|~UTM zone 25S|4170|16125|69|0 -33 0.9996 500000 10000000|
1|~Montana North|4267|12501|83|47 -109.5 48.7166666666667 47.85 2000000 0|
1|~Montana Central|4267|12502|83|45.8333333333333 -109.5 47.8833333333333 46.45 2000000 0|
1|~Montana South|4267|12503|83|44 -109.5 46.4 44.8666666666667 2000000 0|
2|~Nebraska North|4267|12601|83|41.3333333333333 -100 41.85 42.8166666666667 2000000 0|
1|~Nebraska South|4267|12602|83|39.6666666666667 -99.5 40.2833333333333 41.7166666666667 2000000 0|
1|~Nevada East|4267|12701|86|34.75 -115.583333333333 0.9999 500000 0|
1|~Nevada Central|4267|12702|86|34.75 -116.666666666667 0.9999 500000 0|
1|~Nevada West|4267|12703|86|34.75 -118.583333333333 0.9999 500000 0|
1|~New Hampshire|4267|12800|86|42.5 -71.6666666666667 0.999966667 500000 0|
1|~New Jersey|4267|12900|86|38.8333333333333 -74.6666666666667 0.999975 2000000 0|
1|~New Mexico East|4267|13001|86|31 -104.333333333333 0.999909091 500000 0|
1|~New Mexico Central|4267|13002|86|31 -106.25 0.9999 500000 0|
1|~New Mexico West|4267|13003|86|31 -107.833333333333 0.999916667 500000 0|
1|~New York East|4267|13101|86|40 -74.3333333333333 0.999966667 500000 0|
1|~New York Central|4267|13102|86|40 -76.5833333333333 0.9999375 500000 0|
1|~New York West|4267|13103|86|40 -78.5833333333333 0.9999375 500000 0|
1|~New York Long Island|4267|13104|83|40.5 -74 41.0333333333333 40.6666666666667 1000000 0|1
1|~North Carolina|4267|13200|83|33.75 -79 34.3333333333333 36.1666666666667 2000000 0|
1|~North Dakota North|4267|13301|83|47 -100.5 47.4333333333333 48.7333333333333 2000000 0|
1|~North Dakota South|4267|13302|83|45.6666666666667 -100.5 46.1833333333333 47.4833333333333 2000000 0|
1|~Ohio North|4267|13401|83|39.6666666666667 -82.5 40.4333333333333 41.7 2000000 0|
1|~Ohio South|4267|13402|83|38 -82.5 38.7333333333333 40.0333333333333 2000000 0|
1|~Oklahoma North|4267|13501|83|35 -98 35.5666666666667 36.7666666666667 2000000 0|
1|~Oklahoma South|4267|13502|83|33.3333333333333 -98 33.9333333333333 35.2333333333333 2000000 0|
1|~Oregon North|4267|13601|83|43.6666666666667 -120.5 44.3333333333333 46 2000000 0|
1|~Oregon South|4267|13602|83|41.6666666666667 -120.5 42.3333333333333 44 2000000 0|
1|~Pennsylvania North|4267|13701|83|40.1666666666667 -77.75 40.8833333333333 41.95 2000000 0|
1|~Pennsylvania South|4267|13702|83|39.3333333333333 -77.75 39.9333333333333 40.8 2000000 0|1
1|~Rhode Island|4267|13800|86|41.0833333333333 -71.5 0.9999938 500000 0|
1|~South Carolina North|4267|13901|83|33 -81 33.7666666666667 34.9666666666667 2000000 0|
2|~South Carolina South|4267|13902|83|31.8333333333333 -81 32.3333333333333 33.6666666666667 2000000 0|
1|~South Dakota North|4267|14001|83|43.8333333333333 -100 44.4166666666667 45.6833333333333 2000000 0|
1|~South Dakota South|4267|14002|83|42.3333333333333 -100.333333333333 42.8333333333333 44.4 2000000 0|
1|~Tennessee|4267|14100|83|34.6666666666667 -86 35.25 36.4166666666667 100000 0|1
1|~Texas North|4267|14201|83|34 -101.5 34.65 36.1833333333333 2000000 0|
1|~Texas North Central|4267|14202|83|31.6666666666667 -97.5 32.1333333333333 33.9666666666667 2000000 0|
1|~Texas Central|4267|14203|83|29.6666666666667 -100.333333333333 30.1166666666667 31.8833333333333 2000000 0|
1|~Texas South Central|4267|14204|83|27.8333333333333 -99 28.3833333333333 30.2833333333333 2000000 0|
1|~Texas South|4267|14205|83|25.6666666666667 -98.5 26.1666666666667 27.8333333333333 2000000 0|
1|~Utah North|4267|14301|83|40.3333333333333 -111.5 40.7166666666667 41.7833333333333 2000000 0|
1|~Utah Central|4267|14302|83|38.3333333333333 -111.5 39.0166666666667 40.65 2000000 0|
1|~Utah South|4267|14303|83|36.6666666666667 -111.5 37.2166666666667 38.35 2000000 0|
1|~Vermont|4267|14400|86|42.5 -72.5 0.999964286 500000 0|
1|~Virginia North|4267|14501|83|37.6666666666667 -78.5 38.0333333333333 39.2 2000000 0|
1|~Virginia South|4267|14502|83|36.3333333333333 -78.5 36.7666666666667 37.9666666666667 2000000 0|
1|~Washington North|4267|14601|83|47 -120.833333333333 47.5 48.7333333333333 2000000 0|
1|~Washington South|4267|14602|83|45.3333333333333 -120.5 45.8333333333333 47.3333333333333 2000000 0|
1|~West Virginia North|4267|14701|83|38.5 -79.5 39 40.25 2000000 0|
1|~West Virginia South|4267|14702|83|37 -81 37.4833333333333 38.8833333333333 2000000 0|
1|~Wisconsin North|4267|14801|83|45.1666666666667 -90 45.5666666666667 46.7666666666667 2000000 0|
1|~Wisconsin Central|4267|14802|83|43.8333333333333 -90 44.25 45.5 2000000 0|
1|~Wisconsin South|4267|14803|83|42 -90 42.7333333333333 44.0666666666667 2000000 0|
1|~Wyoming East|4267|14901|86|40.6666666666667 -105.166666666667 0.999941177 500000 0|
1|~Wyoming East Central|4267|14902|86|40.6666666666667 -107.333333333333 0.999941177 500000 0|
1|~Wyoming West Central|4267|14903|86|40.6666666666667 -108.75 0.999941177 500000 0|
1|~Wyoming West|4267|14904|86|40.6666666666667 -110.083333333333 0.999941177 500000 0|
3|~Guatemala Norte|4267|18211|74|16.8166666666667 -90.3333333333333 0.99992226 500000 292209.579|1
1|~Guatemala Sur|4267|18212|74|14.9 -90.3333333333333 0.99989906 500000 325992.681|1
2|~BLM 14N (ftUS)|4267|15914|86|0 -99 0.9996 1640416.67 0|
1|~BLM 15N (ftUS)|4267|15915|86|0 -93 0.9996 1640416.67 0|
1|~BLM 16N (ftUS)|4267|15916|86|0 -87 0.9996 1640416.67 0|
1|~BLM 17N (ftUS)|4267|15917|86|0 -81 0.9996 1640416.67 0|
7|~BLM 14N (feet)|4267|15914|86|0 -99 0.9996 1640416.67 0|1
1|~BLM 15N (feet)|4267|15915|86|0 -93 0.9996 1640416.67 0|1
1|~BLM 16N (feet)|4267|15916|86|0 -87 0.9996 1640416.67 0|1
1|~BLM 17N (feet)|4267|15917|86|0 -81 0.9996 1640416.67 0|1
4|~MTM zone 1|4267|17701|69|0 -53 0.9999 304800 0|
1|~MTM zone 2|4267|17702|69|0 -56 0.9999 304800 0|
1|~MTM zone 3|4267|17703|69|0 -58.5 0.9999 304800 0|
1|~MTM zone 4|4267|17704|69|0 -61.5 0.9999 304800 0|
1|~MTM zone 5|4267|17705|69|0 -64.5 0.9999 304800 0|
1|~MTM zone 6|4267|17706|69|0 -67.5 0.9999 304800 0|
12|~Quebec Lambert|4267|19944|80|44 -68.5 60 46 0 0|
1|~Louisiana Offshore|4267|11703|83|25.6666666666667 -91.3333333333333 27.8333333333333 26.1666666666667 2000000 0|
1|~Montana|4269|12530|80|44.25 -109.5 49 45 600000 0|
4|~Nebraska|4269|12630|80|39.8333333333333 -100 43 40 500000 0|
3|~Nevada East|4269|12731|69|34.75 -115.583333333333 0.9999 200000 8000000|
1|~Nevada Central|4269|12732|69|34.75 -116.666666666667 0.9999 500000 6000000|
1|~Nevada West|4269|12733|69|34.75 -118.583333333333 0.9999 800000 4000000|
1|~New Hampshire|4269|12830|69|42.5 -71.6666666666667 0.999966667 300000 0|
1|~New Jersey|4269|12930|69|38.8333333333333 -74.5 0.9999 150000 0|
1|~New Mexico East|4269|13031|69|31 -104.333333333333 0.999909091 165000 0|
1|~New Mexico Central|4269|13032|69|31 -106.25 0.9999 500000 0|
1|~New Mexico West|4269|13033|69|31 -107.833333333333 0.999916667 830000 0|
1|~New York East|4269|13131|69|38.8333333333333 -74.5 0.9999 150000 0|
1|~New York Central|4269|13132|69|40 -76.5833333333333 0.9999375 250000 0|
1|~New York West|4269|13133|69|40 -78.5833333333333 0.9999375 350000 0|
1|~New York Long Island|4269|13134|80|40.1666666666667 -74 41.0333333333333 40.6666666666667 300000 0|
1|~North Carolina|4269|13230|80|33.75 -79 36.1666666666667 34.3333333333333 609601.22 0|
1|~North Dakota North|4269|13331|80|47 -100.5 48.7333333333333 47.4333333333333 600000 0|
1|~North Dakota South|4269|13332|80|45.6666666666667 -100.5 47.4833333333333 46.1833333333333 600000 0|
1|~Ohio North|4269|13431|80|39.6666666666667 -82.5 41.7 40.4333333333333 600000 0|
1|~Ohio South|4269|13432|80|38 -82.5 40.0333333333333 38.7333333333333 600000 0|
1|~Oklahoma North|4269|13531|80|35 -98 36.7666666666667 35.5666666666667 600000 0|
1|~Oklahoma South|4269|13532|80|33.3333333333333 -98 35.2333333333333 33.9333333333333 600000 0|
1|~Oregon North|4269|13631|80|43.6666666666667 -120.5 46 44.3333333333333 2500000 0|
1|~Oregon South|4269|13632|80|41.6666666666667 -120.5 44 42.3333333333333 1500000 0|
1|~Pennsylvania North|4269|13731|80|40.1666666666667 -77.75 41.95 40.8833333333333 600000 0|
1|~Pennsylvania South|4269|13732|80|39.3333333333333 -77.75 40.9666666666667 39.9333333333333 600000 0|
1|~Rhode Island|4269|13830|69|41.0833333333333 -71.5 0.99999375 100000 0|
3|~South Carolina|4269|13930|80|31.8333333333333 -81 34.8333333333333 32.5 609600 0|
1|~South Dakota North|4269|14031|80|43.8333333333333 -100 45.6833333333333 44.4166666666667 600000 0|
1|~South Dakota South|4269|14032|80|42.3333333333333 -100.333333333333 44.4 42.8333333333333 600000 0|
1|~Tennessee|4269|14130|80|34.3333333333333 -86 36.4166666666667 35.25 600000 0|
1|~Texas North|4269|14231|80|34 -101.5 36.1833333333333 34.65 200000 1000000|
1|~Texas North Central|4269|14232|80|31.6666666666667 -98.5 33.9666666666667 32.1333333333333 600000 2000000|
1|~Texas Central|4269|14233|80|29.6666666666667 -100.333333333333 31.8833333333333 30.1166666666667 700000 3000000|
1|~Texas South Central|4269|14234|80|27.8333333333333 -99 30.2833333333333 28.3833333333333 600000 4000000|
1|~Texas South|4269|14235|80|25.6666666666667 -98.5 27.8333333333333 26.1666666666667 300000 5000000|
1|~Utah North|4269|14331|80|40.3333333333333 -111.5 41.7833333333333 40.7166666666667 500000 1000000|
1|~Utah Central|4269|14332|80|38.3333333333333 -111.5 40.65 39.0166666666667 500000 2000000|
1|~Utah South|4269|14333|80|36.6666666666667 -111.5 38.35 37.2166666666667 500000 3000000|
1|~Vermont|4269|14430|69|42.5 -72.5 0.999964286 500000 0|
1|~Virginia North|4269|14531|80|37.6666666666667 -78.5 39.2 38.0333333333333 3500000 2000000|
1|~Virginia South|4269|14532|80|36.3333333333333 -78.5 37.9666666666667 36.7666666666667 3500000 1000000|
1|~Washington North|4269|14631|80|47 -120.833333333333 48.7333333333333 47.5 500000 0|
1|~Washington South|4269|14632|80|45.3333333333333 -120.5 47.3333333333333 45.8333333333333 500000 0|
1|~West Virginia North|4269|14731|80|38.5 -79.5 40.25 39 600000 0|
1|~West Virginia South|4269|14732|80|37 -81 38.8833333333333 37.4833333333333 600000 0|
1|~Wisconsin North|4269|14831|80|45.1666666666667 -90 46.7666666666667 45.5666666666667 600000 0|
1|~Wisconsin Central|4269|14832|80|43.8333333333333 -90 45.5 44.25 600000 0|
1|~Wisconsin South|4269|14833|80|42 -90 44.0666666666667 42.7333333333333 600000 0|
1|~Wyoming East|4269|14931|69|40.5 -105.166666666667 0.9999375 200000 0|
1|~Wyoming East Central|4269|14932|69|40.5 -107.333333333333 0.9999375 400000 100000|
1|~Wyoming West Central|4269|14933|69|40.5 -108.75 0.9999375 600000 0|
1|~Wyoming West|4269|14934|69|40.5 -110.083333333333 0.9999375 800000 100000|
1|~Wyoming Lambert|4269|14930|80|41 -107.5 41 45 500000 200000|
2|~Puerto Rico & Virgin Is.|4269|15230|80|17.8333333333333 -66.4333333333333 18.4333333333333 18.0333333333333 200000 200000|
3|~BLM 14N (ftUS)|4269|15914|86|0 -99 0.9996 1640416.67 0|
1|~BLM 15N (ftUS)|4269|15915|86|0 -93 0.9996 1640416.67 0|
1|~BLM 16N (ftUS)|4269|15916|86|0 -87 0.9996 1640416.67 0|
1|~BLM 17N (ftUS)|4269|15917|86|0 -81 0.9996 1640416.67 0|
13|~SCoPQ zone 2|4269|17700|69|0 -55.5 0.9999 304800 0|1
1|~MTM zone 1|4269|17701|69|0 -53 0.9999 304800 0|
1|~MTM zone 2|4269|17702|69|0 -56 0.9999 304800 0|
1|~MTM zone 3|4269|17703|69|0 -58.5 0.9999 304800 0|
1|~MTM zone 4|4269|17704|69|0 -61.5 0.9999 304800 0|
1|~MTM zone 5|4269|17705|69|0 -64.5 0.9999 304800 0|
1|~MTM zone 6|4269|17706|69|0 -67.5 0.9999 304800 0|
1|~MTM zone 7|4269|17707|69|0 -70.5 0.9999 304800 0|
1|~MTM zone 8|4269|17708|69|0 -73.5 0.9999 304800 0|
1|~MTM zone 9|4269|17709|69|0 -76.5 0.9999 304800 0|
1|~MTM zone 10|4269|17710|69|0 -79.5 0.9999 304800 0|
1|~MTM zone 11|4269|17711|69|0 -82.5 0.9999 304800 0|
1|~MTM zone 12|4269|17712|69|0 -81 0.9999 304800 0|
1|~MTM zone 13|4269|17713|69|0 -84 0.9999 304800 0|
1|~MTM zone 14|4269|17714|69|0 -87 0.9999 304800 0|
1|~MTM zone 15|4269|17715|69|0 -90 0.9999 304800 0|
1|~MTM zone 16|4269|17716|69|0 -93 0.9999 304800 0|
1|~MTM zone 17|4269|17717|69|0 -96 0.9999 304800 0|
1|~Quebec Lambert|4269|19944|80|44 -68.5 60 46 0 0|
1|~Louisiana Offshore|4269|11733|80|25.5 -91.3333333333333 27.8333333333333 26.1666666666667 1000000 0|
2|~UTM zone 1N|4322|16001|69|0 -177 0.9996 500000 0|
1|~UTM zone 2N|4322|16002|69|0 -171 0.9996 500000 0|
1|~UTM zone 3N|4322|16003|69|0 -165 0.9996 500000 0|
1|~UTM zone 4N|4322|16004|69|0 -159 0.9996 500000 0|
1|~UTM zone 5N|4322|16005|69|0 -153 0.9996 500000 0|
1|~UTM zone 6N|4322|16006|69|0 -147 0.9996 500000 0|
1|~UTM zone 7N|4322|16007|69|0 -141 0.9996 500000 0|
1|~UTM zone 8N|4322|16008|69|0 -135 0.9996 500000 0|
1|~UTM zone 9N|4322|16009|69|0 -129 0.9996 500000 0|
1|~UTM zone 10N|4322|16010|69|0 -123 0.9996 500000 0|
1|~UTM zone 11N|4322|16011|69|0 -117 0.9996 500000 0|
1|~UTM zone 12N|4322|16012|69|0 -111 0.9996 500000 0|
1|~UTM zone 13N|4322|16013|69|0 -105 0.9996 500000 0|
1|~UTM zone 14N|4322|16014|69|0 -99 0.9996 500000 0|
1|~UTM zone 15N|4322|16015|69|0 -93 0.9996 500000 0|
1|~UTM zone 16N|4322|16016|69|0 -87 0.9996 500000 0|
1|~UTM zone 17N|4322|16017|69|0 -81 0.9996 500000 0|
1|~UTM zone 18N|4322|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 19N|4322|16019|69|0 -69 0.9996 500000 0|
1|~UTM zone 20N|4322|16020|69|0 -63 0.9996 500000 0|
1|~UTM zone 21N|4322|16021|69|0 -57 0.9996 500000 0|
1|~UTM zone 22N|4322|16022|69|0 -51 0.9996 500000 0|
1|~UTM zone 23N|4322|16023|69|0 -45 0.9996 500000 0|
1|~UTM zone 24N|4322|16024|69|0 -39 0.9996 500000 0|
1|~UTM zone 25N|4322|16025|69|0 -33 0.9996 500000 0|
1|~UTM zone 26N|4322|16026|69|0 -27 0.9996 500000 0|
1|~UTM zone 27N|4322|16027|69|0 -21 0.9996 500000 0|
1|~UTM zone 28N|4322|16028|69|0 -15 0.9996 500000 0|
1|~UTM zone 29N|4322|16029|69|0 -9 0.9996 500000 0|
1|~UTM zone 30N|4322|16030|69|0 -3 0.9996 500000 0|
1|~UTM zone 31N|4322|16031|69|0 3 0.9996 500000 0|
1|~UTM zone 32N|4322|16032|69|0 9 0.9996 500000 0|
1|~UTM zone 33N|4322|16033|69|0 15 0.9996 500000 0|
1|~UTM zone 34N|4322|16034|69|0 21 0.9996 500000 0|
1|~UTM zone 35N|4322|16035|69|0 27 0.9996 500000 0|
1|~UTM zone 36N|4322|16036|69|0 33 0.9996 500000 0|
1|~UTM zone 37N|4322|16037|69|0 39 0.9996 500000 0|
1|~UTM zone 38N|4322|16038|69|0 45 0.9996 500000 0|
1|~UTM zone 39N|4322|16039|69|0 51 0.9996 500000 0|
1|~UTM zone 40N|4322|16040|69|0 57 0.9996 500000 0|
1|~UTM zone 41N|4322|16041|69|0 63 0.9996 500000 0|
1|~UTM zone 42N|4322|16042|69|0 69 0.9996 500000 0|
1|~UTM zone 43N|4322|16043|69|0 75 0.9996 500000 0|
1|~UTM zone 44N|4322|16044|69|0 81 0.9996 500000 0|
1|~UTM zone 45N|4322|16045|69|0 87 0.9996 500000 0|
1|~UTM zone 46N|4322|16046|69|0 93 0.9996 500000 0|
1|~UTM zone 47N|4322|16047|69|0 99 0.9996 500000 0|
1|~UTM zone 48N|4322|16048|69|0 105 0.9996 500000 0|
1|~UTM zone 49N|4322|16049|69|0 111 0.9996 500000 0|
1|~UTM zone 50N|4322|16050|69|0 117 0.9996 500000 0|
1|~UTM zone 51N|4322|16051|69|0 123 0.9996 500000 0|
1|~UTM zone 52N|4322|16052|69|0 129 0.9996 500000 0|
1|~UTM zone 53N|4322|16053|69|0 135 0.9996 500000 0|
1|~UTM zone 54N|4322|16054|69|0 141 0.9996 500000 0|
1|~UTM zone 55N|4322|16055|69|0 147 0.9996 500000 0|
1|~UTM zone 56N|4322|16056|69|0 153 0.9996 500000 0|
1|~UTM zone 57N|4322|16057|69|0 159 0.9996 500000 0|
1|~UTM zone 58N|4322|16058|69|0 165 0.9996 500000 0|
1|~UTM zone 59N|4322|16059|69|0 171 0.9996 500000 0|
1|~UTM zone 60N|4322|16060|69|0 177 0.9996 500000 0|
41|~UTM zone 1S|4322|16101|69|0 -177 0.9996 500000 10000000|
1|~UTM zone 2S|4322|16102|69|0 -171 0.9996 500000 10000000|
1|~UTM zone 3S|4322|16103|69|0 -165 0.9996 500000 10000000|
1|~UTM zone 4S|4322|16104|69|0 -159 0.9996 500000 10000000|
1|~UTM zone 5S|4322|16105|69|0 -153 0.9996 500000 10000000|
1|~UTM zone 6S|4322|16106|69|0 -147 0.9996 500000 10000000|
1|~UTM zone 7S|4322|16107|69|0 -141 0.9996 500000 10000000|
1|~UTM zone 8S|4322|16108|69|0 -135 0.9996 500000 10000000|
1|~UTM zone 9S|4322|16109|69|0 -129 0.9996 500000 10000000|
1|~UTM zone 10S|4322|16110|69|0 -123 0.9996 500000 10000000|
1|~UTM zone 11S|4322|16111|69|0 -117 0.9996 500000 10000000|
1|~UTM zone 12S|4322|16112|69|0 -111 0.9996 500000 10000000|
1|~UTM zone 13S|4322|16113|69|0 -105 0.9996 500000 10000000|
1|~UTM zone 14S|4322|16114|69|0 -99 0.9996 500000 10000000|
1|~UTM zone 15S|4322|16115|69|0 -93 0.9996 500000 10000000|
1|~UTM zone 16S|4322|16116|69|0 -87 0.9996 500000 10000000|
1|~UTM zone 17S|4322|16117|69|0 -81 0.9996 500000 10000000|
1|~UTM zone 18S|4322|16118|69|0 -75 0.9996 500000 10000000|
1|~UTM zone 19S|4322|16119|69|0 -69 0.9996 500000 10000000|
1|~UTM zone 20S|4322|16120|69|0 -63 0.9996 500000 10000000|
1|~UTM zone 21S|4322|16121|69|0 -57 0.9996 500000 10000000|
1|~UTM zone 22S|4322|16122|69|0 -51 0.9996 500000 10000000|
1|~UTM zone 23S|4322|16123|69|0 -45 0.9996 500000 10000000|
1|~UTM zone 24S|4322|16124|69|0 -39 0.9996 500000 10000000|
1|~UTM zone 25S|4322|16125|69|0 -33 0.9996 500000 10000000|
1|~UTM zone 26S|4322|16126|69|0 -27 0.9996 500000 10000000|
1|~UTM zone 27S|4322|16127|69|0 -21 0.9996 500000 10000000|
1|~UTM zone 28S|4322|16128|69|0 -15 0.9996 500000 10000000|
1|~UTM zone 29S|4322|16129|69|0 -9 0.9996 500000 10000000|
1|~UTM zone 30S|4322|16130|69|0 -3 0.9996 500000 10000000|
1|~UTM zone 31S|4322|16131|69|0 3 0.9996 500000 10000000|
1|~UTM zone 32S|4322|16132|69|0 9 0.9996 500000 10000000|
1|~UTM zone 33S|4322|16133|69|0 15 0.9996 500000 10000000|
1|~UTM zone 34S|4322|16134|69|0 21 0.9996 500000 10000000|
1|~UTM zone 35S|4322|16135|69|0 27 0.9996 500000 10000000|
1|~UTM zone 36S|4322|16136|69|0 33 0.9996 500000 10000000|
1|~UTM zone 37S|4322|16137|69|0 39 0.9996 500000 10000000|
1|~UTM zone 38S|4322|16138|69|0 45 0.9996 500000 10000000|
1|~UTM zone 39S|4322|16139|69|0 51 0.9996 500000 10000000|
1|~UTM zone 40S|4322|16140|69|0 57 0.9996 500000 10000000|
1|~UTM zone 41S|4322|16141|69|0 63 0.9996 500000 10000000|
1|~UTM zone 42S|4322|16142|69|0 69 0.9996 500000 10000000|
1|~UTM zone 43S|4322|16143|69|0 75 0.9996 500000 10000000|
1|~UTM zone 44S|4322|16144|69|0 81 0.9996 500000 10000000|
1|~UTM zone 45S|4322|16145|69|0 87 0.9996 500000 10000000|
1|~UTM zone 46S|4322|16146|69|0 93 0.9996 500000 10000000|
1|~UTM zone 47S|4322|16147|69|0 99 0.9996 500000 10000000|
1|~UTM zone 48S|4322|16148|69|0 105 0.9996 500000 10000000|
1|~UTM zone 49S|4322|16149|69|0 111 0.9996 500000 10000000|
1|~UTM zone 50S|4322|16150|69|0 117 0.9996 500000 10000000|
1|~UTM zone 51S|4322|16151|69|0 123 0.9996 500000 10000000|
1|~UTM zone 52S|4322|16152|69|0 129 0.9996 500000 10000000|
1|~UTM zone 53S|4322|16153|69|0 135 0.9996 500000 10000000|
1|~UTM zone 54S|4322|16154|69|0 141 0.9996 500000 10000000|
1|~UTM zone 55S|4322|16155|69|0 147 0.9996 500000 10000000|
1|~UTM zone 56S|4322|16156|69|0 153 0.9996 500000 10000000|
1|~UTM zone 57S|4322|16157|69|0 159 0.9996 500000 10000000|
1|~UTM zone 58S|4322|16158|69|0 165 0.9996 500000 10000000|
1|~UTM zone 59S|4322|16159|69|0 171 0.9996 500000 10000000|
1|~UTM zone 60S|4322|16160|69|0 177 0.9996 500000 10000000|
41|~UTM zone 1N|4324|16001|69|0 -177 0.9996 500000 0|
1|~UTM zone 2N|4324|16002|69|0 -171 0.9996 500000 0|
1|~UTM zone 3N|4324|16003|69|0 -165 0.9996 500000 0|
1|~UTM zone 4N|4324|16004|69|0 -159 0.9996 500000 0|
1|~UTM zone 5N|4324|16005|69|0 -153 0.9996 500000 0|
1|~UTM zone 6N|4324|16006|69|0 -147 0.9996 500000 0|
1|~UTM zone 7N|4324|16007|69|0 -141 0.9996 500000 0|
1|~UTM zone 8N|4324|16008|69|0 -135 0.9996 500000 0|
1|~UTM zone 9N|4324|16009|69|0 -129 0.9996 500000 0|
1|~UTM zone 10N|4324|16010|69|0 -123 0.9996 500000 0|
1|~UTM zone 11N|4324|16011|69|0 -117 0.9996 500000 0|
1|~UTM zone 12N|4324|16012|69|0 -111 0.9996 500000 0|
1|~UTM zone 13N|4324|16013|69|0 -105 0.9996 500000 0|
1|~UTM zone 14N|4324|16014|69|0 -99 0.9996 500000 0|
1|~UTM zone 15N|4324|16015|69|0 -93 0.9996 500000 0|
1|~UTM zone 16N|4324|16016|69|0 -87 0.9996 500000 0|
1|~UTM zone 17N|4324|16017|69|0 -81 0.9996 500000 0|
1|~UTM zone 18N|4324|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 19N|4324|16019|69|0 -69 0.9996 500000 0|
1|~UTM zone 20N|4324|16020|69|0 -63 0.9996 500000 0|
1|~UTM zone 21N|4324|16021|69|0 -57 0.9996 500000 0|
1|~UTM zone 22N|4324|16022|69|0 -51 0.9996 500000 0|
1|~UTM zone 23N|4324|16023|69|0 -45 0.9996 500000 0|
1|~UTM zone 24N|4324|16024|69|0 -39 0.9996 500000 0|
1|~UTM zone 25N|4324|16025|69|0 -33 0.9996 500000 0|
1|~UTM zone 26N|4324|16026|69|0 -27 0.9996 500000 0|
1|~UTM zone 27N|4324|16027|69|0 -21 0.9996 500000 0|
1|~UTM zone 28N|4324|16028|69|0 -15 0.9996 500000 0|
1|~UTM zone 29N|4324|16029|69|0 -9 0.9996 500000 0|
1|~UTM zone 30N|4324|16030|69|0 -3 0.9996 500000 0|
1|~UTM zone 31N|4324|16031|69|0 3 0.9996 500000 0|
1|~UTM zone 32N|4324|16032|69|0 9 0.9996 500000 0|
1|~UTM zone 33N|4324|16033|69|0 15 0.9996 500000 0|
1|~UTM zone 34N|4324|16034|69|0 21 0.9996 500000 0|
1|~UTM zone 35N|4324|16035|69|0 27 0.9996 500000 0|
1|~UTM zone 36N|4324|16036|69|0 33 0.9996 500000 0|
1|~UTM zone 37N|4324|16037|69|0 39 0.9996 500000 0|
1|~UTM zone 38N|4324|16038|69|0 45 0.9996 500000 0|
1|~UTM zone 39N|4324|16039|69|0 51 0.9996 500000 0|
1|~UTM zone 40N|4324|16040|69|0 57 0.9996 500000 0|
1|~UTM zone 41N|4324|16041|69|0 63 0.9996 500000 0|
1|~UTM zone 42N|4324|16042|69|0 69 0.9996 500000 0|
1|~UTM zone 43N|4324|16043|69|0 75 0.9996 500000 0|
1|~UTM zone 44N|4324|16044|69|0 81 0.9996 500000 0|
1|~UTM zone 45N|4324|16045|69|0 87 0.9996 500000 0|
1|~UTM zone 46N|4324|16046|69|0 93 0.9996 500000 0|
1|~UTM zone 47N|4324|16047|69|0 99 0.9996 500000 0|
1|~UTM zone 48N|4324|16048|69|0 105 0.9996 500000 0|
1|~UTM zone 49N|4324|16049|69|0 111 0.9996 500000 0|
1|~UTM zone 50N|4324|16050|69|0 117 0.9996 500000 0|
1|~UTM zone 51N|4324|16051|69|0 123 0.9996 500000 0|
1|~UTM zone 52N|4324|16052|69|0 129 0.9996 500000 0|
1|~UTM zone 53N|4324|16053|69|0 135 0.9996 500000 0|
1|~UTM zone 54N|4324|16054|69|0 141 0.9996 500000 0|
1|~UTM zone 55N|4324|16055|69|0 147 0.9996 500000 0|
1|~UTM zone 56N|4324|16056|69|0 153 0.9996 500000 0|
1|~UTM zone 57N|4324|16057|69|0 159 0.9996 500000 0|
1|~UTM zone 58N|4324|16058|69|0 165 0.9996 500000 0|
1|~UTM zone 59N|4324|16059|69|0 171 0.9996 500000 0|
1|~UTM zone 60N|4324|16060|69|0 177 0.9996 500000 0|
41|~UTM zone 1S|4324|16101|69|0 -177 0.9996 500000 10000000|
1|~UTM zone 2S|4324|16102|69|0 -171 0.9996 500000 10000000|
1|~UTM zone 3S|4324|16103|69|0 -165 0.9996 500000 10000000|
1|~UTM zone 4S|4324|16104|69|0 -159 0.9996 500000 10000000|
1|~UTM zone 5S|4324|16105|69|0 -153 0.9996 500000 10000000|
1|~UTM zone 6S|4324|16106|69|0 -147 0.9996 500000 10000000|
1|~UTM zone 7S|4324|16107|69|0 -141 0.9996 500000 10000000|
1|~UTM zone 8S|4324|16108|69|0 -135 0.9996 500000 10000000|
1|~UTM zone 9S|4324|16109|69|0 -129 0.9996 500000 10000000|
1|~UTM zone 10S|4324|16110|69|0 -123 0.9996 500000 10000000|
1|~UTM zone 11S|4324|16111|69|0 -117 0.9996 500000 10000000|
1|~UTM zone 12S|4324|16112|69|0 -111 0.9996 500000 10000000|
1|~UTM zone 13S|4324|16113|69|0 -105 0.9996 500000 10000000|
1|~UTM zone 14S|4324|16114|69|0 -99 0.9996 500000 10000000|
1|~UTM zone 15S|4324|16115|69|0 -93 0.9996 500000 10000000|
1|~UTM zone 16S|4324|16116|69|0 -87 0.9996 500000 10000000|
1|~UTM zone 17S|4324|16117|69|0 -81 0.9996 500000 10000000|
1|~UTM zone 18S|4324|16118|69|0 -75 0.9996 500000 10000000|
1|~UTM zone 19S|4324|16119|69|0 -69 0.9996 500000 10000000|
1|~UTM zone 20S|4324|16120|69|0 -63 0.9996 500000 10000000|
1|~UTM zone 21S|4324|16121|69|0 -57 0.9996 500000 10000000|
1|~UTM zone 22S|4324|16122|69|0 -51 0.9996 500000 10000000|
1|~UTM zone 23S|4324|16123|69|0 -45 0.9996 500000 10000000|
1|~UTM zone 24S|4324|16124|69|0 -39 0.9996 500000 10000000|
1|~UTM zone 25S|4324|16125|69|0 -33 0.9996 500000 10000000|
1|~UTM zone 26S|4324|16126|69|0 -27 0.9996 500000 10000000|
1|~UTM zone 27S|4324|16127|69|0 -21 0.9996 500000 10000000|
1|~UTM zone 28S|4324|16128|69|0 -15 0.9996 500000 10000000|
1|~UTM zone 29S|4324|16129|69|0 -9 0.9996 500000 10000000|
1|~UTM zone 30S|4324|16130|69|0 -3 0.9996 500000 10000000|
1|~UTM zone 31S|4324|16131|69|0 3 0.9996 500000 10000000|
1|~UTM zone 32S|4324|16132|69|0 9 0.9996 500000 10000000|
1|~UTM zone 33S|4324|16133|69|0 15 0.9996 500000 10000000|
1|~UTM zone 34S|4324|16134|69|0 21 0.9996 500000 10000000|
1|~UTM zone 35S|4324|16135|69|0 27 0.9996 500000 10000000|
1|~UTM zone 36S|4324|16136|69|0 33 0.9996 500000 10000000|
1|~UTM zone 37S|4324|16137|69|0 39 0.9996 500000 10000000|
1|~UTM zone 38S|4324|16138|69|0 45 0.9996 500000 10000000|
1|~UTM zone 39S|4324|16139|69|0 51 0.9996 500000 10000000|
1|~UTM zone 40S|4324|16140|69|0 57 0.9996 500000 10000000|
1|~UTM zone 41S|4324|16141|69|0 63 0.9996 500000 10000000|
1|~UTM zone 42S|4324|16142|69|0 69 0.9996 500000 10000000|
1|~UTM zone 43S|4324|16143|69|0 75 0.9996 500000 10000000|
1|~UTM zone 44S|4324|16144|69|0 81 0.9996 500000 10000000|
1|~UTM zone 45S|4324|16145|69|0 87 0.9996 500000 10000000|
1|~UTM zone 46S|4324|16146|69|0 93 0.9996 500000 10000000|
1|~UTM zone 47S|4324|16147|69|0 99 0.9996 500000 10000000|
1|~UTM zone 48S|4324|16148|69|0 105 0.9996 500000 10000000|
1|~UTM zone 49S|4324|16149|69|0 111 0.9996 500000 10000000|
1|~UTM zone 50S|4324|16150|69|0 117 0.9996 500000 10000000|
1|~UTM zone 51S|4324|16151|69|0 123 0.9996 500000 10000000|
1|~UTM zone 52S|4324|16152|69|0 129 0.9996 500000 10000000|
1|~UTM zone 53S|4324|16153|69|0 135 0.9996 500000 10000000|
1|~UTM zone 54S|4324|16154|69|0 141 0.9996 500000 10000000|
1|~UTM zone 55S|4324|16155|69|0 147 0.9996 500000 10000000|
1|~UTM zone 56S|4324|16156|69|0 153 0.9996 500000 10000000|
1|~UTM zone 57S|4324|16157|69|0 159 0.9996 500000 10000000|
1|~UTM zone 58S|4324|16158|69|0 165 0.9996 500000 10000000|
1|~UTM zone 59S|4324|16159|69|0 171 0.9996 500000 10000000|
1|~UTM zone 60S|4324|16160|69|0 177 0.9996 500000 10000000|
40|~UTM grid system (northern hemisphere)|4326|16000|144|0 -180 6 0.9996 500000 0|
1|~UTM zone 1N|4326|16001|69|0 -177 0.9996 500000 0|
1|~UTM zone 2N|4326|16002|69|0 -171 0.9996 500000 0|
1|~UTM zone 3N|4326|16003|69|0 -165 0.9996 500000 0|
1|~UTM zone 4N|4326|16004|69|0 -159 0.9996 500000 0|
1|~UTM zone 5N|4326|16005|69|0 -153 0.9996 500000 0|
1|~UTM zone 6N|4326|16006|69|0 -147 0.9996 500000 0|
1|~UTM zone 7N|4326|16007|69|0 -141 0.9996 500000 0|
1|~UTM zone 8N|4326|16008|69|0 -135 0.9996 500000 0|
1|~UTM zone 9N|4326|16009|69|0 -129 0.9996 500000 0|
1|~UTM zone 10N|4326|16010|69|0 -123 0.9996 500000 0|
1|~UTM zone 11N|4326|16011|69|0 -117 0.9996 500000 0|
1|~UTM zone 12N|4326|16012|69|0 -111 0.9996 500000 0|
1|~UTM zone 13N|4326|16013|69|0 -105 0.9996 500000 0|
1|~UTM zone 14N|4326|16014|69|0 -99 0.9996 500000 0|
1|~UTM zone 15N|4326|16015|69|0 -93 0.9996 500000 0|
1|~UTM zone 16N|4326|16016|69|0 -87 0.9996 500000 0|
1|~UTM zone 17N|4326|16017|69|0 -81 0.9996 500000 0|
1|~UTM zone 18N|4326|16018|69|0 -75 0.9996 500000 0|
1|~UTM zone 19N|4326|16019|69|0 -69 0.9996 500000 0|
1|~UTM zone 20N|4326|16020|69|0 -63 0.9996 500000 0|
1|~UTM zone 21N|4326|16021|69|0 -57 0.9996 500000 0|
1|~UTM zone 22N|4326|16022|69|0 -51 0.9996 500000 0|
1|~UTM zone 23N|4326|16023|69|0 -45 0.9996 500000 0|
1|~UTM zone 24N|4326|16024|69|0 -39 0.9996 500000 0|
1|~UTM zone 25N|4326|16025|69|0 -33 0.9996 500000 0|
1|~UTM zone 26N|4326|16026|69|0 -27 0.9996 500000 0|
1|~UTM zone 27N|4326|16027|69|0 -21 0.9996 500000 0|
1|~UTM zone 28N|4326|16028|69|0 -15 0.9996 500000 0|
1|~UTM zone 29N|4326|16029|69|0 -9 0.9996 500000 0|
1|~UTM zone 30N|4326|16030|69|0 -3 0.9996 500000 0|
1|~UTM zone 31N|4326|16031|69|0 3 0.9996 500000 0|
1|~UTM zone 32N|4326|16032|69|0 9 0.9996 500000 0|
1|~UTM zone 33N|4326|16033|69|0 15 0.9996 500000 0|
1|~UTM zone 34N|4326|16034|69|0 21 0.9996 500000 0|
1|~UTM zone 35N|4326|16035|69|0 27 0.9996 500000 0|
1|~UTM zone 36N|4326|16036|69|0 33 0.9996 500000 0|
1|~UTM zone 37N|4326|16037|69|0 39 0.9996 500000 0|
1|~UTM zone 38N|4326|16038|69|0 45 0.9996 500000 0|
1|~UTM zone 39N|4326|16039|69|0 51 0.9996 500000 0|
1|~UTM zone 40N|4326|16040|69|0 57 0.9996 500000 0|
1|~UTM zone 41N|4326|16041|69|0 63 0.9996 500000 0|
1|~UTM zone 42N|4326|16042|69|0 69 0.9996 500000 0|
1|~UTM zone 43N|4326|16043|69|0 75 0.9996 500000 0|
1|~UTM zone 44N|4326|16044|69|0 81 0.9996 500000 0|
1|~UTM zone 45N|4326|16045|69|0 87 0.9996 500000 0|
1|~UTM zone 46N|4326|16046|69|0 93 0.9996 500000 0|
1|~UTM zone 47N|4326|16047|69|0 99 0.9996 500000 0|
1|~UTM zone 48N|4326|16048|69|0 105 0.9996 500000 0|
1|~UTM zone 49N|4326|16049|69|0 111 0.9996 500000 0|
1|~UTM zone 50N|4326|16050|69|0 117 0.9996 500000 0|
1|~UTM zone 51N|4326|16051|69|0 123 0.9996 500000 0|
1|~UTM zone 52N|4326|16052|69|0 129 0.9996 500000 0|
1|~UTM zone 53N|4326|16053|69|0 135 0.9996 500000 0|
1|~UTM zone 54N|4326|16054|69|0 141 0.9996 500000 0|
1|~UTM zone 55N|4326|16055|69|0 147 0.9996 500000 0|
1|~UTM zone 56N|4326|16056|69|0 153 0.9996 500000 0|
1|~UTM zone 57N|4326|16057|69|0 159 0.9996 500000 0|
1|~UTM zone 58N|4326|16058|69|0 165 0.9996 500000 0|
1|~UTM zone 59N|4326|16059|69|0 171 0.9996 500000 0|
1|~UTM zone 60N|4326|16060|69|0 177 0.9996 500000 0|
1|~UPS North (N,E)|4326|16061|145|90 0 0.994 2000000 2000000|
1|~Plate Carree|4326|19968|111|0 0 0 0|1
1|~World Equidistant Cylindrical|4326|19846|111|0 0 0 0|1
1|~BLM 14N (ftUS)|4326|15914|86|0 -99 0.9996 1640416.67 0|
1|~BLM 15N (ftUS)|4326|15915|86|0 -93 0.9996 1640416.67 0|
1|~BLM 16N (ftUS)|4326|15916|86|0 -87 0.9996 1640416.67 0|
1|~BLM 17N (ftUS)|4326|15917|86|0 -81 0.9996 1640416.67 0|
33|~UTM grid system (southern hemisphere)|4326|16100|144|0 -180 6 0.9996 500000 10000000|
1|~UTM zone 1S|4326|16101|69|0 -177 0.9996 500000 10000000|
1|~UTM zone 2S|4326|16102|69|0 -171 0.9996 500000 10000000|
1|~UTM zone 3S|4326|16103|69|0 -165 0.9996 500000 10000000|
1|~UTM zone 4S|4326|16104|69|0 -159 0.9996 500000 10000000|
1|~UTM zone 5S|4326|16105|69|0 -153 0.9996 500000 10000000|
1|~UTM zone 6S|4326|16106|69|0 -147 0.9996 500000 10000000|
1|~UTM zone 7S|4326|16107|69|0 -141 0.9996 500000 10000000|
1|~UTM zone 8S|4326|16108|69|0 -135 0.9996 500000 10000000|
1|~UTM zone 9S|4326|16109|69|0 -129 0.9996 500000 10000000|
1|~UTM zone 10S|4326|16110|69|0 -123 0.9996 500000 10000000|
1|~UTM zone 11S|4326|16111|69|0 -117 0.9996 500000 10000000|
1|~UTM zone 12S|4326|16112|69|0 -111 0.9996 500000 10000000|
1|~UTM zone 13S|4326|16113|69|0 -105 0.9996 500000 10000000|
1|~UTM zone 14S|4326|16114|69|0 -99 0.9996 500000 10000000|
1|~UTM zone 15S|4326|16115|69|0 -93 0.9996 500000 10000000|
1|~UTM zone 16S|4326|16116|69|0 -87 0.9996 500000 10000000|
1|~UTM zone 17S|4326|16117|69|0 -81 0.9996 500000 10000000|
1|~UTM zone 18S|4326|16118|69|0 -75 0.9996 500000 10000000|
1|~UTM zone 19S|4326|16119|69|0 -69 0.9996 500000 10000000|
1|~UTM zone 20S|4326|16120|69|0 -63 0.9996 500000 10000000|
1|~UTM zone 21S|4326|16121|69|0 -57 0.9996 500000 10000000|
1|~UTM zone 22S|4326|16122|69|0 -51 0.9996 500000 10000000|
1|~UTM zone 23S|4326|16123|69|0 -45 0.9996 500000 10000000|
1|~UTM zone 24S|4326|16124|69|0 -39 0.9996 500000 10000000|
1|~UTM zone 25S|4326|16125|69|0 -33 0.9996 500000 10000000|
1|~UTM zone 26S|4326|16126|69|0 -27 0.9996 500000 10000000|
1|~UTM zone 27S|4326|16127|69|0 -21 0.9996 500000 10000000|
1|~UTM zone 28S|4326|16128|69|0 -15 0.9996 500000 10000000|
1|~UTM zone 29S|4326|16129|69|0 -9 0.9996 500000 10000000|
1|~UTM zone 30S|4326|16130|69|0 -3 0.9996 500000 10000000|
1|~UTM zone 31S|4326|16131|69|0 3 0.9996 500000 10000000|
1|~UTM zone 32S|4326|16132|69|0 9 0.9996 500000 10000000|
1|~UTM zone 33S|4326|16133|69|0 15 0.9996 500000 10000000|
1|~UTM zone 34S|4326|16134|69|0 21 0.9996 500000 10000000|
1|~UTM zone 35S|4326|16135|69|0 27 0.9996 500000 10000000|
1|~UTM zone 36S|4326|16136|69|0 33 0.9996 500000 10000000|
1|~UTM zone 37S|4326|16137|69|0 39 0.9996 500000 10000000|
1|~UTM zone 38S|4326|16138|69|0 45 0.9996 500000 10000000|
1|~UTM zone 39S|4326|16139|69|0 51 0.9996 500000 10000000|
1|~UTM zone 40S|4326|16140|69|0 57 0.9996 500000 10000000|
1|~UTM zone 41S|4326|16141|69|0 63 0.9996 500000 10000000|
1|~UTM zone 42S|4326|16142|69|0 69 0.9996 500000 10000000|
1|~UTM zone 43S|4326|16143|69|0 75 0.9996 500000 10000000|
1|~UTM zone 44S|4326|16144|69|0 81 0.9996 500000 10000000|
1|~UTM zone 45S|4326|16145|69|0 87 0.9996 500000 10000000|
1|~UTM zone 46S|4326|16146|69|0 93 0.9996 500000 10000000|
1|~UTM zone 47S|4326|16147|69|0 99 0.9996 500000 10000000|
1|~UTM zone 48S|4326|16148|69|0 105 0.9996 500000 10000000|
1|~UTM zone 49S|4326|16149|69|0 111 0.9996 500000 10000000|
1|~UTM zone 50S|4326|16150|69|0 117 0.9996 500000 10000000|
1|~UTM zone 51S|4326|16151|69|0 123 0.9996 500000 10000000|
1|~UTM zone 52S|4326|16152|69|0 129 0.9996 500000 10000000|
1|~UTM zone 53S|4326|16153|69|0 135 0.9996 500000 10000000|
1|~UTM zone 54S|4326|16154|69|0 141 0.9996 500000 10000000|
1|~UTM zone 55S|4326|16155|69|0 147 0.9996 500000 10000000|
1|~UTM zone 56S|4326|16156|69|0 153 0.9996 500000 10000000|
1|~UTM zone 57S|4326|16157|69|0 159 0.9996 500000 10000000|
1|~UTM zone 58S|4326|16158|69|0 165 0.9996 500000 10000000|
1|~UTM zone 59S|4326|16159|69|0 171 0.9996 500000 10000000|
1|~UTM zone 60S|4326|16160|69|0 177 0.9996 500000 10000000|
1|~UPS South (N,E)|4326|16161|120|-90 0 0.994 2000000 2000000|
5|~TM 36 SE|4326|16636|69|0 36 0.9996 500000 10000000|`;

/** code|name|datum|its code|shape */
export const VERTICAL: string = `3855|EGM2008 height|EGM2008 geoid|1027|146
3886|Fao 1979 height|Fao 1979|1028|146
3900|N2000 height|N2000|1030|146
4440|NZVD2009 height|New Zealand Vertical Datum 2009|1039|146
4458|Dunedin-Bluff 1960 height|Dunedin-Bluff 1960|1040|146
5193|Incheon height|Incheon|1049|146
5195|Trieste height|Trieste|1050|146
5214|Genoa 1942 height|Genoa 1942|1051|146
5237|SLVD height|Sri Lanka Vertical Datum|1054|146
5317|FVR09 height|Faroe Islands Vertical Reference 2009|1059|146
5336|Black Sea depth|Black Sea|5134|147
5597|FCSVR10 height|Fehmarnbelt Vertical Reference 2010|1079|146
5600|NGPF height|Nivellement General de Polynesie Francaise|5195|146
5601|IGN 1966 height|IGN 1966|5196|146
5602|Moorea SAU 1981 height|Moorea SAU 1981|5197|146
5603|Raiatea SAU 2001 height|Raiatea SAU 2001|5198|146
5604|Maupiti SAU 2001 height|Maupiti SAU 2001|5199|146
5605|Huahine SAU 2001 height|Huahine SAU 2001|5200|146
5606|Tahaa SAU 2001 height|Tahaa SAU 2001|5201|146
5607|Bora Bora SAU 2001 height|Bora Bora SAU 2001|5202|146
5608|IGLD 1955 height|International Great Lakes Datum 1955|5204|146
5609|IGLD 1985 height|International Great Lakes Datum 1985|5205|146
5610|HVRS71 height|Croatian Vertical Reference Datum 1971|5207|146
5611|Caspian height|Caspian Sea|5106|146
5612|Baltic 1977 depth|Baltic 1977|5105|147
5613|RH2000 height|Rikets hojdsystem 2000|5208|146
5614|KOC WD depth (ft)|KOC Well Datum|5187|148
5615|RH00 height|Rikets hojdsystem 1900|5209|146
5616|IGN 1988 LS height|IGN 1988 LS|5210|146
5617|IGN 1988 MG height|IGN 1988 MG|5211|146
5618|IGN 1992 LD height|IGN 1992 LD|5212|146
5619|IGN 1988 SB height|IGN 1988 SB|5213|146
5620|IGN 1988 SM height|IGN 1988 SM|5214|146
5621|EVRF2007 height|European Vertical Reference Frame 2007|5215|146
5701|ODN height|Ordnance Datum Newlyn|5101|146
5702|NGVD29 height (ftUS)|National Geodetic Vertical Datum 1929|5102|149
5703|NAVD88 height|North American Vertical Datum 1988|5103|146
5704|Yellow Sea|Yellow Sea 1956|5104|146
5705|Baltic 1977 height|Baltic 1977|5105|146
5706|Caspian depth|Caspian Sea|5106|147
5709|NAP height|Normaal Amsterdams Peil|5109|146
5710|Ostend height|Ostend|5110|146
5711|AHD height|Australian Height Datum|5111|146
5712|AHD (Tasmania) height|Australian Height Datum (Tasmania)|5112|146
5713|CGVD28 height|Canadian Geodetic Vertical Datum of 1928|5114|146
5714|MSL height|Mean Sea Level|5100|146
5715|MSL depth|Mean Sea Level|5100|147
5716|Piraeus height|Piraeus Harbour 1986|5115|146
5717|N60 height|Helsinki 1960|5116|146
5718|RH70 height|Rikets hojdsystem 1970|5117|146
5719|NGF Lallemand height|Nivellement General de la France - Lallemand|5118|146
5720|NGF-IGN69 height|Nivellement General de la France - IGN69|5119|146
5721|NGF-IGN78 height|Nivellement General de la France - IGN78|5120|146
5722|Maputo height|Maputo|5121|146
5723|JSLD69 height|Japanese Standard Levelling Datum 1969|5122|146
5724|PHD93 height|PDO Height Datum 1993|5123|146
5725|Fahud HD height|Fahud Height Datum|5124|146
5726|Ha Tien 1960 height|Ha Tien 1960|5125|146
5727|Hon Dau 1992 height|Hon Dau 1992|5126|146
5728|LN02 height|Landesnivellement 1902|5127|146
5729|LHN95 height|Landeshohennetz 1995|5128|146
5730|EVRF2000 height|European Vertical Reference Frame 2000|5129|146
5731|Malin Head height|Malin Head|5130|146
5732|Belfast height|Belfast Lough|5131|146
5733|DNN height|Dansk Normal Nul|5132|146
5734|AIOC95 depth|AIOC 1995|5133|147
5735|Black Sea height|Black Sea|5134|146
5736|Yellow Sea 1956 height|Yellow Sea 1956|5104|146
5737|Yellow Sea 1985 height|Yellow Sea 1985|5137|146
5738|HKPD height|Hong Kong Principal Datum|5135|146
5739|HKCD depth|Hong Kong Chart Datum|5136|147
5740|ODN Orkney height|Ordnance Datum Newlyn (Orkney Isles)|5138|146
5741|Fair Isle height|Fair Isle|5139|146
5742|Lerwick height|Lerwick|5140|146
5743|Foula height|Foula|5141|146
5744|Sule Skerry height|Sule Skerry|5142|146
5745|North Rona height|North Rona|5143|146
5746|Stornoway height|Stornoway|5144|146
5747|St. Kilda height|St. Kilda|5145|146
5748|Flannan Isles height|Flannan Isles|5146|146
5749|St. Marys height|St. Marys|5147|146
5750|Douglas height|Douglas|5148|146
5751|Fao height|Fao|5149|146
5752|Bandar Abbas height|Bandar Abbas|5150|146
5753|NGNC69 height|Nivellement General de Nouvelle Caledonie|5151|146
5754|Poolbeg height (ft(Br36))|Poolbeg|5152|150
5755|NGG1977 height|Nivellement General Guyanais 1977|5153|146
5756|Martinique 1987 height|Martinique 1987|5154|146
5757|Guadeloupe 1988 height|Guadeloupe 1988|5155|146
5758|Reunion 1989 height|Reunion 1989|5156|146
5759|Auckland 1946 height|Auckland 1946|5157|146
5760|Bluff 1955 height|Bluff 1955|5158|146
5761|Dunedin 1958 height|Dunedin 1958|5159|146
5762|Gisborne 1926 height|Gisborne 1926|5160|146
5763|Lyttelton 1937 height|Lyttelton 1937|5161|146
5764|Moturiki 1953 height|Moturiki 1953|5162|146
5765|Napier 1962 height|Napier 1962|5163|146
5766|Nelson 1955 height|Nelson 1955|5164|146
5767|One Tree Point 1964 height|One Tree Point 1964|5165|146
5768|Tararu 1952 height|Tararu 1952|5166|146
5769|Taranaki 1970 height|Taranaki 1970|5167|146
5770|Wellington 1953 height|Wellington 1953|5168|146
5771|Chatham Island 1959 height|Waitangi (Chatham Island) 1959|5169|146
5772|Stewart Island 1977 height|Stewart Island 1977|5170|146
5773|EGM96 height|EGM96 geoid|5171|146
5774|NG95 height|Nivellement General du Luxembourg 1995|5172|146
5775|Antalya height|Antalya|5173|146
5776|NN54 height|Norway Normal Null 1954|5174|146
5777|Durres height|Durres|5175|146
5778|GHA height|Gebrauchshohen ADRIA|5176|146
5779|SVS2000 height|Slovenian Vertical System 2000|5177|146
5780|Cascais height|Cascais|5178|146
5781|Constanta height|Constanta|5179|146
5782|Alicante height|Alicante|5180|146
5783|DHHN92 height|Deutsches Haupthoehennetz 1992|5181|146
5784|DHHN85 height|Deutsches Haupthoehennetz 1985|5182|146
5785|SNN76 height|Staatlichen Nivellementnetzes 1976|5183|146
5786|Baltic 1982 height|Baltic 1982|5184|146
5787|EOMA 1980 height|Baltic 1980|5185|146
5788|Kuwait PWD height|Kuwait PWD|5186|146
5789|KOC WD depth|KOC Well Datum|5187|147
5790|KOC CD height|KOC Construction Datum|5188|146
5791|NGC 1948 height|Nivellement General de la Corse 1948|5189|146
5792|Danger 1950 height|Danger 1950|5190|146
5793|Mayotte 1950 height|Mayotte 1950|5191|146
5794|Martinique 1955 height|Martinique 1955|5192|146
5795|Guadeloupe 1951 height|Guadeloupe 1951|5193|146
5796|Lagos 1955 height|Lagos 1955|5194|146
5797|AIOC95 height|AIOC 1995|5133|146
5798|EGM84 height|EGM84 geoid|5203|146
5799|DVR90 height|Dansk Vertikal Reference 1990|5206|146
5829|Instantaneous Water Level height|Instantaneous Water Level|5113|146
5831|Instantaneous Water Level depth|Instantaneous Water Level|5113|147
5843|Ras Ghumays height|Ras Ghumays|1146|146
5861|LAT depth|Lowest Astronomical Tide|1080|147
5862|LLWLT depth|Lower Low Water Large Tide|1083|147
5863|ISLW depth|Indian Spring Low Water|1085|147
5864|MLLWS depth|Mean Lower Low Water Spring Tides|1086|147
5865|MLWS depth|Mean Low Water Spring Tides|1087|147
5866|MLLW depth|Mean Lower Low Water|1089|147
5867|MLW depth|Mean Low Water|1091|147
5868|MHW height|Mean High Water|1092|146
5869|MHHW height|Mean Higher High Water|1090|146
5870|MHWS height|Mean High Water Spring Tides|1088|146
5871|HHWLT height|Higher High Water Large Tide|1084|146
5872|HAT height|Highest Astronomical Tide|1082|146
5873|Low Water depth|Low Water|1093|147
5874|High Water height|High Water|1094|146
5941|NN2000 height|Norway Normal Null 2000|1096|146
6130|GCVD54 height (ft)|Grand Cayman Vertical Datum 1954|1097|151
6131|LCVD61 height (ft)|Little Cayman Vertical Datum 1961|1098|151
6132|CBVD61 height (ft)|Cayman Brac Vertical Datum 1961|1099|151
6178|Cais da Pontinha - Funchal height|Cais da Pontinha - Funchal|1101|146
6179|Cais da Vila - Porto Santo height|Cais da Vila - Porto Santo|1102|146
6180|Cais das Velas height|Cais das Velas|1103|146
6181|Horta height|Horta|1104|146
6182|Cais da Madalena height|Cais da Madalena|1105|146
6183|Santa Cruz da Graciosa height|Santa Cruz da Graciosa|1106|146
6184|Cais da Figueirinha - Angra do Heroismo height|Cais da Figueirinha - Angra do Heroismo|1107|146
6185|Santa Cruz das Flores height|Santa Cruz das Flores|1108|146
6186|Cais da Vila do Porto height|Cais da Vila do Porto|1109|146
6187|Ponta Delgada height|Ponta Delgada|1110|146
6357|NAVD88 depth|North American Vertical Datum 1988|5103|147
6358|NAVD88 depth (ftUS)|North American Vertical Datum 1988|5103|152
6359|NGVD29 depth (ftUS)|National Geodetic Vertical Datum 1929|5102|152
6360|NAVD88 height (ftUS)|North American Vertical Datum 1988|5103|149
6638|Tutuila 1962 height|Tutuila Vertical Datum of 1962|1121|146
6639|Guam 1963 height|Guam Vertical Datum of 1963|1122|146
6640|NMVD03 height|Northern Marianas Vertical Datum of 2003|1119|146
6641|PRVD02 height|Puerto Rico Vertical Datum of 2002|1123|146
6642|VIVD09 height|Virgin Islands Vertical Datum of 2009|1124|146
6643|ASVD02 height|American Samoa Vertical Datum of 2002|1125|146
6644|GUVD04 height|Guam Vertical Datum of 2004|1126|146
6647|CGVD2013(CGG2013) height|Canadian Geodetic Vertical Datum of 2013 (CGG2013)|1127|146
6693|JSLD72 height|Japanese Standard Levelling Datum 1972|1129|146
6694|JGD2000 (vertical) height|Japanese Geodetic Datum 2000 (vertical)|1130|146
6695|JGD2011 (vertical) height|Japanese Geodetic Datum 2011 (vertical)|1131|146
6916|SHD height|Singapore Height Datum|1140|146
7446|Famagusta 1960 height|Famagusta 1960|1148|146
7447|PNG08 height|PNG08|1149|146
7651|Kumul 34 height|Kumul 34|1150|146
7652|Kiunga height|Kiunga|1151|146
7699|DHHN12 height|Deutsches Haupthoehennetz 1912|1161|146
7700|Latvia 2000 height|Latvian Height System 2000|1162|146
7707|ODN (Offshore) height|Ordnance Datum Newlyn (Offshore)|1164|146
7832|POM96 height|Port Moresby 1996|1171|146
7837|DHHN2016 height|Deutsches Haupthoehennetz 2016|1170|146
7839|NZVD2016 height|New Zealand Vertical Datum 2016|1169|146
7841|POM08 height|Port Moresby 2008|1172|146
7888|Jamestown 1971 height|Jamestown 1971|1175|146
7889|St. Helena Tritan 2011 height|St. Helena Tritan Vertical Datum 2011|1176|146
7890|SHVD2015 height|St. Helena Vertical Datum 2015|1177|146
7962|Poolbeg height (m)|Poolbeg|5152|146
7968|NGVD29 height (m)|National Geodetic Vertical Datum 1929|5102|146
7976|HKPD depth|Hong Kong Principal Datum|5135|147
7979|KOC WD height|KOC Well Datum|5187|146
8050|MSL height (ft)|Mean Sea Level|5100|151
8051|MSL depth (ft)|Mean Sea Level|5100|148
8052|MSL height (ftUS)|Mean Sea Level|5100|149
8053|MSL depth (ftUS)|Mean Sea Level|5100|152
8089|ISH2004 height|Landshaedarkerfi Islands 2004|1190|146
8228|NAVD88 height (ft)|North American Vertical Datum 1988|5103|151
8266|GVR2000 height|Greenland Vertical Reference 2000|1199|146
8267|GVR2016 height|Greenland Vertical Reference 2016|1200|146
8357|Baltic 1957 height|Baltic 1957|1202|146
8358|Baltic 1957 depth|Baltic 1957|1202|147
8378|EPSG example wellbore local vertical CRS|EPSG example wellbore vertical datum|1205|153
8434|Macao height|Macao Height Datum|1210|146
8675|N43 height|Helsinki 1943|1213|146
8690|SVS2010 height|Slovenian Vertical System 2010|1215|146
8691|SRB_VRS12 height|Serbian Vertical Reference System 2012|1216|146
8841|MVGC height|MOMRA Vertical Geodetic Control|1219|146
8881|Vienna height|Wiener Null|1267|146
8897|EPSG example wellbore local vertical CRS (ft)|EPSG example wellbore vertical datum|1205|154
8904|TWVD 2001 height|Taiwan Vertical Datum 2001|1224|146
8911|DACR52 height|Datum Altimetrico de Costa Rica 1952|1226|146
9130|IGN 2008 LD height|IGN 2008 LD|1250|146
9245|CGVD2013a(2010) height|Canadian Geodetic Vertical Datum of 2013 (CGG2013a) epoch 2010|1256|146
9255|SRVN16 height|Sistema de Referencia Vertical Nacional 2016|1260|146
9274|EVRF2000 Austria height|European Vertical Reference Frame 2000 Austria|1261|146
9279|SA LLD height|South Africa Land Levelling Datum|1262|146
9287|LAT NL depth|Lowest Astronomical Tide Netherlands|1290|147
9288|MSL NL depth|Mean Sea Level Netherlands|1270|147
9303|HS2-VRF height|HS2 Vertical Reference Frame|1265|146
9335|KSA-VRF14 height|Kingdom of Saudi Arabia Vertical Reference Frame Jeddah 2014|1269|146
9351|NGNC08 height|Nivellement General de Nouvelle Caledonie 2008|1255|146
9389|EVRF2019 height|European Vertical Reference Frame 2019|1274|146
9390|EVRF2019 mean-tide height|European Vertical Reference Frame 2019 mean tide|1287|146
9392|Mallorca height|Mallorca|1275|146
9393|Menorca height|Menorca|1276|146
9394|Ibiza height|Ibiza|1277|146
9395|Lanzarote height|Lanzarote|1278|146
9396|Fuerteventura height|Fuerteventura|1279|146
9397|Gran Canaria height|Gran Canaria|1280|146
9398|Tenerife height|Tenerife|1281|146
9399|La Gomera height|La Gomera|1282|146
9400|La Palma height|La Palma|1283|146
9401|El Hierro height|El Hierro|1284|146
9402|Ceuta 2 height|Ceuta 2|1285|146
9451|BI height|British Isles height ensemble|1288|146
9458|AVWS height|Australian Vertical Working Surface|1292|146
9471|INAGeoid2020 v1 height|Indonesian Geoid 2020 version 1|1294|146
9650|Baltic 1986 height|Baltic 1986|1296|146
9651|EVRF2007-PL height|European Vertical Reference Frame 2007 Poland|1297|146
9663|EH2000 height|Estonian Height System 2000|1298|146
9666|LAS07 height|Lithuanian Height System 2007|1299|146
9669|BGS2005 height|Bulgarian Height System 2005|1300|146
9672|CD Norway depth|Norwegian Chart Datum|1301|147
9675|Pago Pago 2020 height|Local Tidal Datum at Pago Pago 2020|1302|146
9681|NVD 1992 height|National Vertical Datum 1992|1303|146
9721|Catania 1965 height|Catania 1965|1306|146
9722|Cagliari 1956 height|Cagliari 1956|1307|146
9923|GNTRANS height|GNTRANS|1316|146
9927|GNTRANS2016 height|GNTRANS2016|1318|146
20000|SVD2006 height|Svalbard vertical datum 2006|1323|146
20034|CGVD2013a(2002) height|Canadian Geodetic Vertical Datum of 2013 (CGG2013a) epoch 2002|1325|146
20035|CGVD2013a(1997) height|Canadian Geodetic Vertical Datum of 2013 (CGG2013a) epoch 1997|1326|146
20036|INAGeoid2020 v2 height|Indonesian Geoid 2020 version 2|1328|146`;
