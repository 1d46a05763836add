import { registerMessages } from '../../core/element/messages.js';

/** The built-in texts in Brazilian Portuguese. They are machine-made. */
export const messages = {
  'action.stop': 'Parar',
  'action.waiting': 'Ainda à espera…',
  'error.unexpected': 'Algo deu errado. Tente novamente.',
  'form.invalid': 'Verifique este campo.',
  'form.named': '{label}: {message}',
  'form.minLength': 'Está muito curto. O comprimento mínimo é {limit:number}.',
  'form.maxLength': 'Está muito longo. O comprimento máximo é {limit:number}.',
  'form.changed': 'Uma resposta mudou durante a verificação. Tente novamente.',
  'dialog.accept': 'OK',
  'dialog.cancel': 'Cancelar',
  'wizard.back': 'Voltar',
  'wizard.next': 'Avançar',
  'wizard.finish': 'Concluir',
  'wizard.cancel': 'Cancelar',
  'wizard.steps': 'Etapas',
  'wizard.progress': 'Etapa {number} de {total}',
  'wizard.untitled': 'Etapa {number}',
  'wizard.stepDone': '{label}, etapa concluída',
  'wizard.stepInvalid': '{label}, contém erros',
  'wizard.change': 'Alterar',
  'wizard.changePage': 'Alterar {label}',
  'wizard.rowField': 'Linha {number}: {label}',
  'wizard.yes': 'Sim',
  'wizard.no': 'Não',
  'wizard.unanswered': 'Sem resposta',
  'wizard.conflict':
    '{label} foi alterado para “{theirs}” nesse meio-tempo. Sua resposta, “{yours}”, foi mantida.',
  'wizard.unplaced': 'Não foi possível recuperar estas alterações:',
  'wizard.removal': 'Remover esta linha',
  'wizard.offerSent': 'Você enviou respostas deste formulário há pouco.',
  'wizard.offerOther': 'Há respostas não salvas de outro formulário.',
  'wizard.offerOlder':
    'Não foi possível salvar suas últimas respostas, mas as anteriores foram salvas.',
  'wizard.restore': 'Recuperá-las',
  'wizard.discard': 'Descartar minhas alterações',
  'wizard.alreadySent':
    'Estas respostas já foram enviadas. Pressione o botão de novo para enviá-las outra vez.',
  'tree.remove': 'Remover',
  'tree.rename': 'Renomear',
  'tree.undo': 'Desfazer',
  'tree.redo': 'Refazer',
  'tree.retry': 'Tentar novamente',
  'tree.filter': 'Pesquisar',
  'tree.empty': 'Nenhum registro',
  'tree.no-matches': 'Nenhum resultado',
  'tree.loading': 'Carregando…',
  'tree.removed':
    '{0:count(one: "# registro excluído", many: "# de registros excluídos", other: "# registros excluídos")}',
  'tree.selected':
    '{0:count(0: "Nenhum registro selecionado", one: "# registro selecionado", many: "# de registros selecionados", other: "# registros selecionados")}',
  'tree.out-of-sight': '{selected} ({count:number} fora de vista)',
  'tree.clear': 'Desmarcar os ocultos',
  'tree.also-hidden':
    'A remoção também excluiria {0:count(one: "# registro", many: "# de registros", other: "# registros")} que a pesquisa oculta.',
  'tree.not-removed':
    '{0:count(one: "# registro não foi excluído", many: "# de registros não foram excluídos", other: "# registros não foram excluídos")}.',
  'tree.load-failed': 'Não foi possível carregar esta pasta.',
  'tree.long-search': 'Pesquise no máximo {count:number} caracteres.',
  'tree.required': 'Selecione pelo menos um registro.',
  'tree.blank-label': 'Digite um nome.',
  'formset.add': 'Adicionar',
  'formset.remove': 'Remover',
  'formset.undo': 'Desfazer',
  'formset.added': 'Linha {number} adicionada',
  'formset.removed': 'Linha {number} removida',
  'formset.moved': 'Linha movida para a posição {number}',
  'formset.restored': 'Linha {number} restaurada',
};

registerMessages('pt', messages);
