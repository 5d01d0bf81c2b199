declare module 'papaparse' {
  const papa: {
    parse(
      text: string,
      options: { delimiter: string; newline: string },
    ): { data: string[][]; errors: { code: string; row?: number }[] };
  };
  export default papa;
}
