import type { ReactNode } from "react";

// The pages wait for their data, and so need no `Suspense`.
export const instant = false;

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <head>
        <link rel="icon" href="data:," />
      </head>
      <body>{children}</body>
    </html>
  );
}
