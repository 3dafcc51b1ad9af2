"use client";
import { isLive, type Plain } from "iron-enum/plain";
import type { Reply } from "../user";

export function Probe({ reply }: { reply: Plain<Reply> }) {
  return <p>{`${reply.tag}, live: ${isLive(reply)}`}</p>;
}
