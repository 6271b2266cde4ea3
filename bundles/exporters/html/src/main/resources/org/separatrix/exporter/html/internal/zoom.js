/** Zooms into a figure: geometry is stretched, symbols and labels move with their anchors, the ticks are redrawn. */
class Zoom extends PlotArea {
  static count = 0;

  constructor(svg) {
    super(svg);
    const id = `plot-${Zoom.count++}`;
    const clip = svg.appendChild(shape("clipPath", { id }));
    clip.append(shape("rect", { x: this.left, y: this.top, width: this.width, height: this.height }));
    this.geometry = [...svg.querySelectorAll(":scope > .geometry")];
    for (const group of this.geometry) {
      const window = shape("g", { "clip-path": `url(#${id})` });
      group.replaceWith(window);
      window.append(group);
    }
    this.anchored = [...svg.querySelectorAll(":scope > .anchored")];
    this.printedTicks = svg.querySelector(":scope > .ticks");
    this.ticks = svg.appendChild(shape("g", { class: "zoomed-ticks", "font-size": 11 }));
  }

  by(factor, [across, up] = [0.5, 0.5]) {
    const part = (at) => [at - at / factor, at + (1 - at) / factor];
    this.into(part(across), part(up));
  }

  into(across, up) {
    this.x.narrow(...across);
    this.y.narrow(...up);
    this.draw();
  }

  reset() {
    this.x.show(0, 1);
    this.y.show(0, 1);
    this.draw();
  }

  /** Shows a box given in the coordinates of the unzoomed figure, with a margin. */
  fit(left, top, right, bottom) {
    const padded = (from, to) => {
      const margin = 0.2 * (to - from) || 0.03;
      return [from - margin, to + margin];
    };
    this.x.show(...padded((left - this.left) / this.width, (right - this.left) / this.width));
    this.y.show(...padded(1 - (bottom - this.top) / this.height, 1 - (top - this.top) / this.height));
    this.draw();
  }

  draw() {
    const [scaleX, scaleY] = [1 / this.x.span, 1 / this.y.span];
    const shiftX = this.left - scaleX * (this.left + this.x.from * this.width);
    const shiftY = this.top - scaleY * (this.top + (1 - this.y.from - this.y.span) * this.height);
    for (const group of this.geometry) {
      group.setAttribute("transform", `matrix(${scaleX} 0 0 ${scaleY} ${shiftX} ${shiftY})`);
    }
    for (const group of this.anchored) {
      const [x, y] = numbers(group.dataset.at);
      const [newX, newY] = [scaleX * x + shiftX, scaleY * y + shiftY];
      const inside =
        Math.abs(newX - this.left - this.width / 2) <= this.width / 2 + 0.5 &&
        Math.abs(newY - this.top - this.height / 2) <= this.height / 2 + 0.5;
      group.setAttribute("transform", `translate(${newX - x} ${newY - y})`);
      group.style.display = inside ? "" : "none";
    }
    this.drawTicks(scaleX > 1 || scaleY > 1);
  }

  drawTicks(zoomed) {
    this.ticks.replaceChildren();
    if (!this.printedTicks) return;
    this.printedTicks.style.display = zoomed ? "none" : "";
    if (!zoomed) return;
    const tick = (path, value, x, y, anchor, room) => {
      const label = shape("text", { x, y, fill: "#1a1a1a", "text-anchor": anchor });
      label.textContent = String(value).replace("-", "−");
      this.ticks.append(shape("path", { d: path, stroke: "#1a1a1a", "stroke-width": 0.8 }), label);
      label.setAttribute("font-size", 11 * Math.min(1, room / label.getComputedTextLength()));
    };
    for (const value of this.x.ticks()) {
      const [x, y] = this.page([this.x.fraction(value), 0]);
      tick(`M${x} ${y}v4`, value, x, y + 17, "middle", this.width / 7);
    }
    for (const value of this.y.ticks()) {
      const [x, y] = this.page([0, this.y.fraction(value)]);
      tick(`M${x} ${y}h-4`, value, x - 6, y + 3.9, "end", this.left - 24);
    }
  }
}
