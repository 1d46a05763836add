import { registerMessages } from '../../core/element/messages.js';

/** The built-in texts in Italian. They are machine-made. */
export const messages = {
  'action.stop': 'Interrompi',
  'error.unexpected': 'Si è verificato un errore. Riprova.',
  'form.invalid': 'Controlla questo campo.',
  'dialog.accept': 'OK',
  'dialog.cancel': 'Annulla',
  'wizard.back': 'Indietro',
  'wizard.next': 'Avanti',
  'wizard.finish': 'Fine',
  'wizard.cancel': 'Annulla',
  'wizard.steps': 'Passaggi',
  'wizard.progress': 'Passaggio {number} di {total}',
  'wizard.untitled': 'Passaggio {number}',
  'wizard.stepDone': '{label}, completato',
  'wizard.stepInvalid': '{label}, contiene errori',
  'wizard.change': 'Modifica',
  'wizard.changePage': 'Modifica {label}',
  'wizard.rowField': 'Riga {number}: {label}',
  'wizard.yes': 'Sì',
  'wizard.no': 'No',
  'wizard.unanswered': 'Nessuna risposta',
  'tree.remove': 'Rimuovi',
  'tree.rename': 'Rinomina',
  'tree.undo': 'Annulla',
  'tree.redo': 'Ripeti',
  'tree.retry': 'Riprova',
  'tree.filter': 'Cerca',
  'tree.empty': 'Nessun elemento',
  'tree.no-matches': 'Nessun risultato',
  'tree.loading': 'Caricamento…',
  'tree.removed':
    '{0:count(one: "# elemento eliminato", many: "# di elementi eliminati", other: "# elementi eliminati")}',
  'tree.selected':
    '{0:count(0: "Nessun elemento selezionato", one: "Un elemento selezionato", many: "# di elementi selezionati", other: "# elementi selezionati")}',
  'tree.out-of-sight': '{selected} ({count:number} fuori vista)',
  'tree.clear': 'Deseleziona i nascosti',
  'tree.also-hidden':
    'La rimozione includerebbe anche {0:count(one: "# elemento nascosto", many: "# di elementi nascosti", other: "# elementi nascosti")} dalla ricerca.',
  'tree.not-removed':
    '{0:count(one: "# elemento non è stato eliminato", many: "# di elementi non sono stati eliminati", other: "# elementi non sono stati eliminati")}.',
  'tree.load-failed': 'Impossibile caricare questa cartella.',
  'tree.long-search': 'Cerca al massimo {count:number} caratteri.',
  'tree.required': 'Seleziona almeno un elemento.',
  'tree.blank-label': 'Inserisci un nome.',
  'formset.add': 'Aggiungi',
  'formset.remove': 'Rimuovi',
  'formset.undo': 'Annulla',
  'formset.added': 'Riga {number} aggiunta',
  'formset.removed': 'Riga {number} rimossa',
  'formset.moved': 'Riga spostata in posizione {number}',
  'formset.restored': 'Riga {number} ripristinata',
};

registerMessages('it', messages);
