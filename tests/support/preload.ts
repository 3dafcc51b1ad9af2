import { afterAll } from "bun:test";
import { removeFolders } from "./sandbox.js";

afterAll(removeFolders, Number.POSITIVE_INFINITY);
