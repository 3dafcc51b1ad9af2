// schema.rs gives schema.json, and `iron-enum generate schema.json --out api.ts` gives api.ts.
import { Event, Stage } from "./api.js";

const describe = (event: Event): string =>
  event.match({
    Queued: () => "waiting",
    Progress: ({ stage, percent }) => `${stage.tag}: ${percent}%`,
    Failed: ({ reason, logs }) => `failed: ${reason} (${logs.length} lines of logs)`,
  });

const received = [
  '{"type":"queued"}',
  '{"type":"progress","stage":"test","percent":40}',
  '{"type":"failed","reason":"out of memory","logs":[],"exit_code":null}',
  '{"type":"progress","stage":"deploy","percent":0}',
];

for (const line of received) {
  const event = Event.decode(JSON.parse(line));
  console.log(event.match({ Ok: describe, Err: ({ message }) => `refused: ${message}` }));
}

const sent = Event.self.Progress({ stage: Stage.self.Build(), percent: 5 });
console.log(JSON.stringify(Event.encode(sent)));
