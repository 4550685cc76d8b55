// A text area with line numbers, in which stretches of the text can be marked.
class Editor {
  constructor(area) {
    this.area = area;
    this.faults = [];
    this.chosen = [];
    this.marks = Editor.layer('marks');
    this.numbers = Editor.layer('numbers');
    area.before(this.marks, this.numbers);
    Object.assign(area, { wrap: 'off', spellcheck: false, autocapitalize: 'off', autocomplete: 'off' });
    area.addEventListener('input', () => this.clear());
    area.addEventListener('scroll', () => this.follow());
  }

  static layer(className) {
    const layer = Object.assign(document.createElement('pre'), { className });
    layer.setAttribute('aria-hidden', 'true');
    return layer;
  }

  clear() {
    this.chosen = [];
    this.showFaults([]);
  }

  // A fault has a start and an end, or else a line.
  showFaults(faults) {
    const lines = this.area.value.split('\n');
    this.faults = faults.map((fault) => {
      const kind = fault.warning ? 'warning' : 'error';
      if (!fault.line) return { start: fault.start, end: Math.max(fault.end, fault.start + 1), kind };
      const end = lines.slice(0, fault.line).join('\n').length;
      return { start: end - (lines[fault.line - 1] || '').trimStart().length, end, kind };
    });
    this.area.setAttribute('aria-invalid', String(faults.some((fault) => !fault.warning)));
    this.numbers.textContent = lines.map((line, index) => index + 1).join('\n');
    this.draw();
  }

  choose(span) {
    this.chosen = span ? [{ start: span[0], end: span[1], kind: '' }] : [];
    this.draw();
  }

  draw() {
    const text = this.area.value + ' ';
    let reached = 0;
    this.marks.replaceChildren();
    for (const { start, end, kind } of [...this.faults, ...this.chosen].sort((one, other) => one.start - other.start)) {
      if (start < reached) continue;
      // A mark on a line break would have no width.
      const marked = text.slice(start, end).replace(/^\n$/, ' \n');
      this.marks.append(text.slice(reached, start), Object.assign(document.createElement('mark'), { className: kind, textContent: marked }));
      reached = end;
    }
    this.marks.append(text.slice(reached));
    this.follow();
  }

  follow() {
    this.marks.style.transform = `translate(${-this.area.scrollLeft}px, ${-this.area.scrollTop}px)`;
    this.numbers.style.transform = `translateY(${-this.area.scrollTop}px)`;
  }
}
