import { Update0 } from "../api.js";

export const generated = (json) => Update0.decode(json).unwrap();
