import { trySchemas } from "./oracle/trials.js";

trySchemas(25);
