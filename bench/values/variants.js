// The variants of this package, for the libraries that have none of their own.
import { IronEnum } from "../../dist/index.js";

const Any = IronEnum();

export const make = (tag, payload) => Any[tag](payload);
export const remake = ({ tag, data }) => make(tag, data);
