import { testLaws } from "./laws.js";

testLaws(20, 6);
