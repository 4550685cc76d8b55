// The Build view. It keeps only the moves; the engine plays them and says what the proof looks like.
class Builder {
  static MOST_LINES_UNFOLDED = 7;

  #kind = document.getElementById('build-kind');
  #trees = document.getElementById('build-trees');
  #rules = document.getElementById('build-rules');
  #form = document.getElementById('build-result');
  #hint = document.getElementById('build-hint');
  #games = { big: [], small: [] };
  #discarded = [];
  #played = 0;
  #attempt = null;
  #chosen = null;
  #selection = -1;
  #refresh;
  #save;

  constructor(refresh, save) {
    this.#refresh = refresh;
    this.#save = save;
    const on = (id, action) => { document.getElementById(id).onclick = action; };
    on('build-undo', () => this.undo());
    on('build-restart', () => {
      if (this.#moves.length > 0) this.#discarded = this.#moves;
      this.#setMoves([]);
    });
    on('build-ask', () => { this.#hint.hidden = !this.#chosen; });
    on('build-show', () => this.#play('show'));
    this.#kind.onchange = () => {
      this.#discarded = [];
      this.#setMoves(this.#moves);
    };
    this.#form.onsubmit = (event) => {
      event.preventDefault();
      this.#play(['fill', ...[...this.#form.querySelectorAll('input')].map((field) => field.value.normalize().replace(/\s/g, ' '))].join('\t'));
    };
    document.getElementById('builder').onkeydown = (event) => this.#onKey(event);
  }

  get #moves() {
    return this.#games[this.#kind.value];
  }

  // The text that a link holds.
  get text() {
    return [this.#kind.value, ...this.#moves].join('\n');
  }

  set text(text) {
    const [kind, ...moves] = text.split('\n');
    this.#kind.value = kind === 'small' ? 'small' : 'big';
    this.#games = { big: [], small: [], [this.#kind.value]: moves };
    this.#discarded = [];
    this.#attempt = null;
    this.#selection = -1;
  }

  // Moves that do not fit a changed program are kept until another is accepted, so a slip in the editor loses nothing.
  get request() {
    const moves = this.#attempt ? [...this.#moves.slice(0, this.#played), this.#attempt] : this.#moves;
    return { proof: [this.#kind.value, ...moves].join('\n'), step: this.#attempt ? -1 : this.#selection };
  }

  // Starting again can be undone too, until the next move.
  undo() {
    const moves = this.#moves.length === 0 ? this.#discarded : this.#moves.slice(0, Math.max(0, this.#played - 1));
    this.#discarded = [];
    this.#setMoves(moves);
  }

  #setMoves(moves) {
    this.#games[this.#kind.value] = moves;
    this.#attempt = null;
    this.#selection = -1;
    this.#save();
    this.#refresh();
  }

  #play(move) {
    if (!this.#chosen || this.#attempt) return;
    this.#attempt = this.#chosen.path + '\t' + move;
    this.#refresh();
  }

  // Shows the engine's answer, and returns a message if the answer's own would mislead.
  show(build) {
    const attempt = this.#attempt;
    this.#attempt = null;
    if (!build) return null;
    if (attempt && build.played <= this.#played) return null; // It was refused, so all stays as it is.
    if (attempt) {
      this.#games[this.#kind.value] = [...this.#moves.slice(0, this.#played), attempt];
      this.#discarded = [];
      this.#selection = -1;
      this.#save();
    }
    const hadFocus = this.#rules.contains(document.activeElement) || this.#form.contains(document.activeElement) || this.#hint.contains(document.activeElement);
    const wasInTree = this.#trees.contains(document.activeElement);
    this.#played = build.played;
    this.#chosen = build.chosen;
    this.#showTrees(build);
    this.#showChoices(build);
    document.getElementById('build-undo').setAttribute('aria-disabled', String(build.played === 0 && this.#discarded.length === 0));
    const marked = this.#trees.querySelector('.chosen');
    if (marked) this.#reveal(marked);
    const next = this.#rules.querySelector('button') || this.#form.querySelector('input') || marked || document.getElementById('build-undo');
    if (wasInTree) marked?.focus({ preventScroll: true });
    else if (hadFocus) next.focus({ preventScroll: true });
    const unplayed = this.#moves.length - build.played;
    return unplayed > 0 ? `Your last ${unplayed === 1 ? 'move does' : unplayed + ' moves do'} not fit this program and state. Change them back, or go on from here.` : null;
  }

  #reveal(goal) {
    const place = goal.getBoundingClientRect();
    const frame = this.#trees.getBoundingClientRect();
    if (place.left < frame.left || place.right > frame.right) this.#trees.scrollLeft += place.left - frame.left - 40;
    if (place.top < frame.top || place.bottom > frame.bottom) this.#trees.scrollTop += place.top - frame.top - frame.height / 2;
  }

  #showTrees(build) {
    this.#trees.replaceChildren(...build.trees.map((lines) => ImprintViewer.tree(lines, build.style)));
    const lines = build.trees.flat();
    const nodes = [...this.#trees.querySelectorAll('.node')];
    nodes.forEach((node, index) => {
      const goal = node.querySelector(':scope > .judgment');
      const isChosen = index === build.chosen?.index;
      goal.classList.add(lines[index].status);
      goal.classList.toggle('chosen', isChosen);
      Object.assign(goal, { tabIndex: isChosen || (!build.chosen && index === 0) ? 0 : -1, role: 'button', ariaPressed: String(isChosen) });
      goal.ariaLabel = goal.textContent + ', ' + lines[index].status.replace('-', ' ');
      goal.onclick = () => {
        this.#selection = index;
        this.#refresh();
      };
      const isLarge = node.querySelectorAll('.node').length >= Builder.MOST_LINES_UNFOLDED;
      node.classList.toggle('folded', lines[index].status === 'done' && isLarge && !node.contains(nodes[build.chosen?.index] ?? null));
    });
  }

  #showChoices({ chosen, style }) {
    this.#hint.hidden = true;
    this.#hint.firstElementChild.textContent = chosen?.hint ?? '';
    this.#hint.lastElementChild.hidden = !this.#trees.querySelector('.chosen.needs-rule, .chosen.needs-result');
    this.#rules.replaceChildren(...(chosen?.rules ?? []).map((rule) => {
      const button = Object.assign(document.createElement('button'), { type: 'button', ariaLabel: 'Rule ' + rule.name });
      button.dataset.name = rule.name;
      button.append(ImprintViewer.tree(rule.tree, style));
      button.onclick = () => this.#play(rule.move);
      return button;
    }));
    const blanks = chosen?.blanks ?? 0;
    this.#form.hidden = blanks === 0;
    this.#form.querySelector('span').replaceChildren(...Array.from({ length: blanks }, (_, i) => Object.assign(document.createElement('input'), {
      value: chosen.draft ?? '', placeholder: 'such as 3, or x=1, y=2', ariaLabel: blanks === 1 ? 'Result' : `Blank ${i + 1}`,
      autocapitalize: 'off', autocomplete: 'off', spellcheck: false,
    })));
  }

  #onKey(event) {
    const goal = event.target.closest('#build-trees .judgment');
    const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    const isTyping = event.target.matches('input') && event.target.value !== (this.#chosen?.draft ?? '');
    if (event.key === 'z' && (event.ctrlKey || event.metaKey) && !isTyping) this.undo();
    else if (goal && (event.key === 'Enter' || event.key === ' ')) goal.click();
    else if (step && (goal || this.#rules.contains(event.target))) {
      const all = [...(goal ? this.#trees.querySelectorAll('.judgment') : this.#rules.children)].filter((one) => one.offsetParent);
      all.at((all.indexOf(event.target) + step) % all.length).focus();
    } else return;
    event.preventDefault();
  }
}
