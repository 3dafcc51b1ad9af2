import { testLaws } from "../../values/laws.js";

testLaws(400, 12);
