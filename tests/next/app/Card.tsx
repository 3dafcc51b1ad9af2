"use client";
import { type Plain, revive, toPlain } from "iron-enum/plain";
import { useState } from "react";
import { nextUser } from "./actions";
import { describe } from "./describe";
import type { Reply } from "./user";

export function Card({ first }: { first: Plain<Reply> }) {
  const [reply, setReply] = useState(() => revive(first));
  const next = async () => setReply(revive(await nextUser(toPlain(reply))));
  return (
    <button type="button" onClick={next}>
      {describe(reply)}
    </button>
  );
}
