import { allowSlowTests } from "../../support/sandbox.js";
import { testLaws } from "../laws.js";

allowSlowTests();

testLaws(400, 12);
