import { AccordionHeader, AccordionItem, AccordionPanel } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

export function Fold({
  title,
  as = "h2",
  children,
}: {
  title: string;
  as?: "h2" | "h3";
  children: ReactNode;
}): ReactElement {
  return (
    <AccordionItem value={title}>
      <AccordionHeader as={as}>{title}</AccordionHeader>
      <AccordionPanel className="stack">{children}</AccordionPanel>
    </AccordionItem>
  );
}
