import { describeFamilies } from './families.js';

describeFamilies(1000, 120);
