import { ErrorPart } from '../../../core/element/error-part.js';
import { GuardedActions } from '../../../core/element/guarded-actions.js';
import { Localizer } from '../../../core/element/localizer.js';
import { treeMessages } from '../messages.js';
import { TreeState } from '../state/tree-state.js';
import type { CleatTree } from '../tree.js';
import { RowContent } from '../view/content.js';
import { ColumnsController } from './columns.js';
import type { TreeContext } from './context.js';
import { DataController } from './data.js';
import { DragController } from './drag.js';
import { EditController } from './edit.js';
import { Expansion } from './expansion.js';
import { FocusController } from './focus.js';
import { FormValueController } from './form-value.js';
import { KeyboardController } from './keyboard.js';
import { LazyLoadController } from './lazy-load.js';
import { Mover } from './move.js';
import { PointerController } from './pointer.js';
import { RenameController } from './rename.js';
import { Revealer } from './reveal.js';
import { SearchController } from './search.js';
import { Updates } from './updates.js';
import { ViewportController } from './viewport.js';

/** A tree's state and controllers, each handed just those that it acts through. */
export class TreeControllers implements TreeContext {
  readonly host: CleatTree;
  readonly state = new TreeState();
  readonly errors: ErrorPart;
  readonly texts: TreeContext['texts'];
  readonly guards: GuardedActions;
  readonly updates: Updates;
  readonly data: DataController;
  readonly viewport: ViewportController;
  readonly columns: ColumnsController;
  readonly focus: FocusController;
  readonly lazy: LazyLoadController;
  readonly expansion: Expansion;
  readonly revealer: Revealer;
  readonly search: SearchController;
  readonly edits: EditController;
  readonly rename: RenameController;
  readonly drag: DragController;
  readonly pointer: PointerController;
  readonly keyboard: KeyboardController;
  readonly form: FormValueController;
  readonly content: RowContent;

  constructor(host: CleatTree) {
    this.host = host;
    this.errors = new ErrorPart(host);
    this.texts = new Localizer(host, this.errors, treeMessages);
    this.guards = new GuardedActions(host, this.errors);
    this.updates = new Updates(host, this.state, this.errors, {
      beforeFlush: () => this.data.configure(),
      onSelection: (isAssigned) => {
        this.edits.removedCount = 0;
        this.form.selectionChanged(isAssigned);
      },
    });
    this.data = new DataController(this, () => (this.edits.removedCount = 0));
    // Lit calls controllers in this order: rows are scrolled into place before they take focus.
    const viewport = (this.viewport = new ViewportController(this));
    const focus = (this.focus = new FocusController(this, viewport));
    this.columns = new ColumnsController(this, this.guards, viewport);
    this.lazy = new LazyLoadController(this);
    const expansion = (this.expansion = new Expansion(this, this.lazy));
    this.revealer = new Revealer(this, this.data, expansion, viewport, focus);
    this.search = new SearchController(this, viewport);
    this.edits = new EditController(this, this.guards, focus, viewport);
    this.rename = new RenameController(this, this.edits, focus);
    const mover = new Mover(this, this.edits, expansion, focus);
    this.drag = new DragController(this, viewport, expansion, mover);
    const pointer = (this.pointer = new PointerController(this, focus, expansion, this.drag));
    this.keyboard = new KeyboardController(this, { focus, viewport, expansion, mover, pointer });
    this.form = new FormValueController(this, viewport);
    this.content = new RowContent(this);
  }
}
