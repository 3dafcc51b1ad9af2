/** @jsxImportSource @solidjs/web */
import type { JSX } from "@solidjs/web";
import { createSignal, For } from "solid-js";
import { load, Screen } from "./screen.js";

export function SolidScreen(): JSX.Element {
  const [screen, setScreen] = createSignal(Screen.Idle());
  const start = () => load(setScreen);

  // Inside JSX, the match runs again whenever the signal changes.
  return (
    <div>
      {screen().match({
        Idle: () => (
          <button type="button" onClick={start}>
            Load crates
          </button>
        ),
        Loading: () => <p role="status">Loading…</p>,
        Loaded: (crates) => (
          <ul>
            <For each={crates}>
              {({ name, about }) => (
                <li>
                  {name} <small>{about}</small>
                </li>
              )}
            </For>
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
      })}
    </div>
  );
}
