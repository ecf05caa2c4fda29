(** Runs one method symbolically, like [enter], but never looks into its larger callees. That saves
    seconds where they hold a whole predicate. *)
From Coq Require Import List ZArith.
From Plumbline Require Export Grid.Execution.
From Plumbline Require Constructions.Terms.

Definition parameters_of (m : method) := let (parameters, _, _) := m in parameters.
Definition body_of (m : method) := let (_, _, body) := m in body.

Local Notation small := (Terms.narrow 3).

Ltac hide_callees code :=
  lazymatch code with
  | Call ?callee ?rest =>
    lazymatch eval vm_compute in (small callee) with
    | true => idtac
    | false =>
      let parameters := eval vm_compute in (parameters_of callee) in
      try (progress change callee with (Method parameters false (body_of callee));
           remember (body_of callee))
    end; hide_callees rest
  | Step _ ?rest => hide_callees rest
  | End => idtac
  end.

Ltac proceed := simplify; cbn [Z.eqb Pos.eqb negb app]; rewrite ?tail_call.

Ltac step_into m :=
  rewrite (tree_of_correct small m);
  lazymatch goal with
  | |- context [tree_of small m ?arity] =>
    let Htree := fresh in
    eassert (Htree : tree_of small m arity = _);
    [ clear; unfold m;
      lazymatch eval red in m with Method _ _ ?code => hide_callees code end;
      lazymatch goal with
      | |- ?whole = _ => let t := eval vm_compute in whole in transitivity t; [by_evaluation|]
      end;
      subst;
      repeat lazymatch goal with
      | |- context [Method ?p ?v (body_of ?callee)] =>
        change (Method p v (body_of callee)) with callee
      end;
      reflexivity
    | rewrite Htree; clear Htree; simplify ]
  end.
