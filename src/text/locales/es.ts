import { registerMessages } from '../../core/element/messages.js';

/** The built-in texts in Spanish. They are machine-made. */
export const messages = {
  'action.stop': 'Detener',
  'error.unexpected': 'Se ha producido un error. Inténtelo de nuevo.',
  'form.invalid': 'Revise este campo.',
  'dialog.accept': 'Aceptar',
  'dialog.cancel': 'Cancelar',
  'wizard.back': 'Atrás',
  'wizard.next': 'Siguiente',
  'wizard.finish': 'Finalizar',
  'wizard.cancel': 'Cancelar',
  'wizard.steps': 'Pasos',
  'wizard.progress': 'Paso {number} de {total}',
  'wizard.untitled': 'Paso {number}',
  'wizard.stepDone': '{label}, completado',
  'wizard.stepInvalid': '{label}, contiene errores',
  'wizard.change': 'Cambiar',
  'wizard.changePage': 'Cambiar {label}',
  'wizard.rowField': 'Fila {number}: {label}',
  'wizard.yes': 'Sí',
  'wizard.no': 'No',
  'wizard.unanswered': 'Sin respuesta',
  'tree.remove': 'Eliminar',
  'tree.rename': 'Cambiar nombre',
  'tree.undo': 'Deshacer',
  'tree.redo': 'Rehacer',
  'tree.retry': 'Reintentar',
  'tree.filter': 'Buscar',
  'tree.empty': 'No hay registros',
  'tree.no-matches': 'No hay coincidencias',
  'tree.loading': 'Cargando…',
  'tree.removed':
    '{0:count(one: "# registro eliminado", many: "# de registros eliminados", other: "# registros eliminados")}',
  'tree.selected':
    '{0:count(0: "Ningún registro seleccionado", one: "Un registro seleccionado", many: "# de registros seleccionados", other: "# registros seleccionados")}',
  'tree.out-of-sight': '{selected} ({count:number} fuera de la vista)',
  'tree.clear': 'Desmarcar los ocultos',
  'tree.also-hidden':
    'También se {0:count(one: "eliminaría # registro", many: "eliminarían # de registros", other: "eliminarían # registros")} que la búsqueda oculta.',
  'tree.not-removed':
    'No se {0:count(one: "eliminó # registro", many: "eliminaron # de registros", other: "eliminaron # registros")}.',
  'tree.load-failed': 'No se pudo cargar esta carpeta.',
  'tree.long-search': 'Busque {count:number} caracteres como máximo.',
  'tree.required': 'Seleccione al menos un registro.',
  'tree.blank-label': 'Escriba un nombre.',
  'formset.add': 'Añadir',
  'formset.remove': 'Eliminar',
  'formset.undo': 'Deshacer',
  'formset.added': 'Fila {number} añadida',
  'formset.removed': 'Fila {number} eliminada',
  'formset.moved': 'Fila movida a la posición {number}',
  'formset.restored': 'Fila {number} restaurada',
};

registerMessages('es', messages);
