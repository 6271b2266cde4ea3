"use strict";

function shape(name, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  return element;
}

function numbers(text) {
  return text.split(" ").map(Number);
}

/** One axis of a plot. A position is a fraction of the whole axis; `from` and `to` are the part on show. */
class Scale {
  // Paths are thinned, and browsers draw in single precision: a closer look would show only those errors.
  static NARROWEST = 1 / 2000;

  constructor(description) {
    const [min, max, logarithmic] = numbers(description);
    this.logarithmic = logarithmic === 1;
    [this.low, this.high] = this.logarithmic ? [Math.log10(min), Math.log10(max)] : [min, max];
    this.show(0, 1);
  }

  show(from, to) {
    this.span = Math.min(1, Math.max(Scale.NARROWEST, to - from));
    this.from = Math.min(1 - this.span, Math.max(0, (from + to - this.span) / 2));
  }

  /** Shows the part between two fractions of what is now on show. */
  narrow(from, to) {
    this.show(this.from + from * this.span, this.from + to * this.span);
  }

  value(fraction) {
    const place = this.low + (this.from + fraction * this.span) * (this.high - this.low);
    return this.logarithmic ? 10 ** place : place;
  }

  fraction(value) {
    const place = this.logarithmic ? Math.log10(value) : value;
    return ((place - this.low) / (this.high - this.low) - this.from) / this.span;
  }

  ticks() {
    const [min, max] = [this.value(0), this.value(1)];
    const values = [];
    if (this.logarithmic && max / min >= 8) {
      const stride = Math.ceil(Math.log10(max / min) / 6);
      for (let decade = Math.floor(Math.log10(min)); 10 ** decade <= max; decade += stride) {
        values.push(...(max / min < 200 ? [1, 2, 5] : [1]).map((digit) => digit * 10 ** decade));
      }
    } else {
      const unit = 10 ** Math.floor(Math.log10((max - min) / 6));
      const step = unit * [1, 2, 5, 10].find((factor) => (max - min) / (unit * factor) <= 6.001);
      for (let i = Math.ceil(min / step); i * step <= max; i++) values.push(i * step);
    }
    return values.filter((value) => value >= min && value <= max).map((value) => Number(value.toPrecision(12)));
  }
}

/** The plot of a figure, as the attributes of its svg element describe it. */
class PlotArea {
  constructor(svg) {
    this.svg = svg;
    [this.left, this.top, this.width, this.height] = numbers(svg.dataset.plot);
    this.x = new Scale(svg.dataset.x);
    this.y = new Scale(svg.dataset.y);
  }

  /** Where a pointer is, in fractions of the plot from its lower left corner. */
  locate(event) {
    const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(this.svg.getScreenCTM().inverse());
    return [(point.x - this.left) / this.width, 1 - (point.y - this.top) / this.height];
  }

  page([across, up]) {
    return [this.left + across * this.width, this.top + (1 - up) * this.height];
  }
}
