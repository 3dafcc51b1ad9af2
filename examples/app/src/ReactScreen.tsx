/** @jsxImportSource react */
import { type ReactNode, useState } from "react";
import { load, Screen } from "./screen.js";

export function ReactScreen(): ReactNode {
  const [screen, setScreen] = useState(Screen.Idle());
  const start = () => load(setScreen);

  return screen.match({
    Idle: () => (
      <button type="button" onClick={start}>
        Load crates
      </button>
    ),
    Loading: () => <p role="status">Loading…</p>,
    Loaded: (crates) => (
      <ul>
        {crates.map(({ name, about }) => (
          <li key={name}>
            {name} <small>{about}</small>
          </li>
        ))}
      </ul>
    ),
    Failed: (reason) => (
      <>
        <p role="alert">{reason}</p>
        <button type="button" onClick={start}>
          Retry
        </button>
      </>
    ),
  });
}
