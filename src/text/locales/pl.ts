import { registerMessages } from '../../core/element/messages.js';

/** The built-in texts in Polish. They are machine-made. */
export const messages = {
  'action.stop': 'Zatrzymaj',
  'error.unexpected': 'Coś poszło nie tak. Spróbuj ponownie.',
  'form.invalid': 'Sprawdź to pole.',
  'dialog.accept': 'OK',
  'dialog.cancel': 'Anuluj',
  'wizard.back': 'Wstecz',
  'wizard.next': 'Dalej',
  'wizard.finish': 'Zakończ',
  'wizard.cancel': 'Anuluj',
  'wizard.steps': 'Kroki',
  'wizard.progress': 'Krok {number} z {total}',
  'wizard.untitled': 'Krok {number}',
  'wizard.stepDone': '{label}, ukończono',
  'wizard.stepInvalid': '{label}, zawiera błędy',
  'wizard.change': 'Zmień',
  'wizard.changePage': 'Zmień: {label}',
  'wizard.rowField': 'Wiersz {number}: {label}',
  'wizard.yes': 'Tak',
  'wizard.no': 'Nie',
  'wizard.unanswered': 'Brak odpowiedzi',
  'tree.remove': 'Usuń',
  'tree.rename': 'Zmień nazwę',
  'tree.undo': 'Cofnij',
  'tree.redo': 'Ponów',
  'tree.retry': 'Spróbuj ponownie',
  'tree.filter': 'Szukaj',
  'tree.empty': 'Brak rekordów',
  'tree.no-matches': 'Brak wyników',
  'tree.loading': 'Wczytywanie…',
  'tree.removed':
    'Usunięto {0:count(one: "# rekord", few: "# rekordy", many: "# rekordów", other: "# rekordu")}',
  'tree.selected':
    '{0:count(0: "Nie zaznaczono rekordów", one: "Zaznaczono # rekord", few: "Zaznaczono # rekordy", many: "Zaznaczono # rekordów", other: "Zaznaczono # rekordu")}',
  'tree.out-of-sight': '{selected} (niewidoczne: {count:number})',
  'tree.clear': 'Odznacz ukryte',
  'tree.also-hidden':
    'Usunięcie obejmie też {0:count(one: "# rekord ukryty", few: "# rekordy ukryte", many: "# rekordów ukrytych", other: "# rekordu ukrytego")} przez wyszukiwanie.',
  'tree.not-removed':
    'Nie usunięto {0:count(one: "# rekordu", few: "# rekordów", many: "# rekordów", other: "# rekordu")}.',
  'tree.load-failed': 'Nie udało się wczytać tego folderu.',
  'tree.long-search': 'Największa liczba znaków w wyszukiwaniu: {count:number}.',
  'tree.required': 'Zaznacz co najmniej jeden rekord.',
  'tree.blank-label': 'Wpisz nazwę.',
  'formset.add': 'Dodaj',
  'formset.remove': 'Usuń',
  'formset.undo': 'Cofnij',
  'formset.added': 'Dodano wiersz {number}',
  'formset.removed': 'Usunięto wiersz {number}',
  'formset.moved': 'Przeniesiono wiersz na pozycję {number}',
  'formset.restored': 'Przywrócono wiersz {number}',
};

registerMessages('pl', messages);
