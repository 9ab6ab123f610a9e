/** The parts of a layout. A style sheet gives these to the classes kcsp-row and so on. */
export const LAYOUT_STYLES = {
  row: "display:flex;flex-wrap:wrap;gap:16px",
  item: "flex-grow:1;flex-basis:300px;min-width:0",
  table: "overflow-x:auto",
  title: "margin:4px 0",
  text: "margin:6px 0;overflow-wrap:break-word",
};

const layout = Object.entries(LAYOUT_STYLES).map(([part, style]) => `.kcsp-${part}{${style}}`);

/** The style sheet of controls and layouts. It takes its colours from the text around it, and so suits any theme. */
export const CONTROLS_CSS: string = `${layout.join("")}
.kcsp-controls [hidden]{display:none!important}
.kcsp-controls .kcsp-inputs,.kcsp-controls .kcsp-steps{display:flex;flex-wrap:wrap;align-items:center;gap:8px 24px;margin:0 0 10px}
.kcsp-controls .kcsp-steps{gap:8px}
.kcsp-controls label{display:inline-flex;flex-wrap:wrap;align-items:center;gap:4px 8px;max-width:100%;margin:0;font-weight:inherit}
.kcsp-controls input{margin:0;accent-color:#2f7fd9}
.kcsp-controls input[type=range]{display:inline-block;width:160px;height:28px}
.kcsp-controls input[type=checkbox]{width:18px;height:18px}
.kcsp-controls output{display:inline-block;padding:0;color:inherit;font:inherit;font-variant-numeric:tabular-nums}
.kcsp-controls :is(button,select,input[type=text]){box-sizing:border-box;max-width:100%;min-height:32px;margin:0;padding:2px 10px;border:1px solid #868e99;border-radius:6px;background:none;color:inherit;font:inherit}
.kcsp-controls input[type=text]{width:20em}
.kcsp-controls option{background:Canvas;color:CanvasText}
.kcsp-controls button{min-width:4.6em;cursor:pointer}
.kcsp-controls :is(:disabled,[aria-disabled=true]){opacity:.55;cursor:default}
.kcsp-controls :focus-visible{outline:2px solid #2f7fd9;outline-offset:2px}
.kcsp-controls svg{display:block;max-width:100%;height:auto}
.kcsp-controls .kcsp-stage{display:flow-root}
.kcsp-controls .kcsp-stage[aria-busy=true]{opacity:.6;transition:opacity 0s .3s}
.kcsp-controls .kcsp-stage table{margin-inline:0}
.kcsp-controls .kcsp-status{margin:6px 0 0;white-space:pre-line;overflow-wrap:anywhere}
.kcsp-controls .kcsp-note{margin:6px 0 0;font-size:.9em;font-style:italic}`;
