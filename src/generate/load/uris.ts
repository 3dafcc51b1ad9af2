// The parts of a URI.
import { URL } from "node:url";

/** `a%20b` is `a b`. `100%`, whose writer did not escape the `%`, stays. */
export const unescaped = (text: string): string => {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
};

/** `pet.json#/a%20b` is `["pet.json", "/a b"]`. */
export const splitUri = (uri: string): [address: string, fragment: string] => {
  const [address = "", ...rest] = uri.split("#");
  return [address, unescaped(rest.join("#"))];
};

/** `b.json` from `https://x.org/a.json` is `https://x.org/b.json`. From a URN it stays `b.json`. */
export const resolveUri = (address: string, base: string): string => {
  try {
    return new URL(address, base).href;
  } catch {
    return address;
  }
};

/**
 * Where on disk the schema `uri` may lie, which the file at `url`, whose own URI is `id`, names by
 * `address`. If `a.json` says that it is `https://x.org/a.json`, `https://x.org/b.json` is beside it.
 */
export const localUrlsOf = (uri: string, address: string, id: string, url: string): string[] => {
  const folder = id.slice(0, id.lastIndexOf("/") + 1);
  const fromFolder = uri.startsWith(folder) ? uri.slice(folder.length) : uri;
  // `file://host/a.json` is on another machine.
  return [fromFolder, address]
    .map((each) => resolveUri(each, url))
    .filter((each) => each.startsWith("file:///"));
};
