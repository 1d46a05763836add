import { registerMessages } from '../../core/element/messages.js';

/** The built-in texts in Russian. They are machine-made. */
export const messages = {
  'action.stop': 'Остановить',
  'error.unexpected': 'Что-то пошло не так. Попробуйте ещё раз.',
  'form.invalid': 'Проверьте это поле.',
  'dialog.accept': 'ОК',
  'dialog.cancel': 'Отмена',
  'wizard.back': 'Назад',
  'wizard.next': 'Далее',
  'wizard.finish': 'Готово',
  'wizard.cancel': 'Отмена',
  'wizard.steps': 'Шаги',
  'wizard.progress': 'Шаг {number} из {total}',
  'wizard.untitled': 'Шаг {number}',
  'wizard.stepDone': '{label}, завершено',
  'wizard.stepInvalid': '{label}, есть ошибки',
  'wizard.change': 'Изменить',
  'wizard.changePage': 'Изменить: {label}',
  'wizard.rowField': 'Строка {number}: {label}',
  'wizard.yes': 'Да',
  'wizard.no': 'Нет',
  'wizard.unanswered': 'Нет ответа',
  'tree.remove': 'Удалить',
  'tree.rename': 'Переименовать',
  'tree.undo': 'Отменить',
  'tree.redo': 'Вернуть',
  'tree.retry': 'Повторить',
  'tree.filter': 'Поиск',
  'tree.empty': 'Нет записей',
  'tree.no-matches': 'Ничего не найдено',
  'tree.loading': 'Загрузка…',
  'tree.removed':
    '{0:count(one: "Удалена # запись", few: "Удалены # записи", many: "Удалено # записей", other: "Удалено # записи")}',
  'tree.selected':
    '{0:count(0: "Записи не выбраны", one: "Выбрана # запись", few: "Выбраны # записи", many: "Выбрано # записей", other: "Выбрано # записи")}',
  'tree.out-of-sight': '{selected} (скрыто: {count:number})',
  'tree.clear': 'Снять выбор со скрытых',
  'tree.also-hidden':
    'Удаление затронет ещё {0:count(one: "# запись, скрытую", few: "# записи, скрытые", many: "# записей, скрытых", other: "# записи, скрытой")} поиском.',
  'tree.not-removed':
    '{0:count(one: "Не удалена # запись", few: "Не удалены # записи", many: "Не удалено # записей", other: "Не удалено # записи")}.',
  'tree.load-failed': 'Не удалось загрузить эту папку.',
  'tree.long-search': 'Наибольшее число символов для поиска: {count:number}.',
  'tree.required': 'Выберите хотя бы одну запись.',
  'tree.blank-label': 'Введите имя.',
  'formset.add': 'Добавить',
  'formset.remove': 'Удалить',
  'formset.undo': 'Отменить',
  'formset.added': 'Строка {number} добавлена',
  'formset.removed': 'Строка {number} удалена',
  'formset.moved': 'Строка перемещена на позицию {number}',
  'formset.restored': 'Строка {number} восстановлена',
};

registerMessages('ru', messages);
