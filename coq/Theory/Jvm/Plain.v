(** The converse of [execute_reads]: what the logic of Hoare.v shows of a method without loops or
    arrays holds of [execute]. *)

From Coq Require Import Bool List ZArith.
From Plumbline Require Export Jvm.Hoare.
Import ListNotations.

Fixpoint is_plain (c : code) : bool :=
  match c with
  | End => true
  | Step (Increment _ _ | Restart _ | Length | LoadElement | StoreElement | IfSame _ _) _ => false
  | Step _ rest => is_plain rest
  | Call (Method _ _ body) rest => is_plain body && is_plain rest
  end.

Lemma plain_drop skip : forall c, is_plain c = true -> is_plain (drop skip c) = true.
Proof.
  induction skip as [|skip IH]; intros [|i rest|[] rest] Hplain; try exact Hplain; apply IH.
  - now destruct i.
  - now apply andb_prop in Hplain.
Qed.

Lemma run_drop skip stack locals : forall c,
  run c skip stack locals = run (drop skip c) 0 stack locals.
Proof. induction skip as [|skip IH]; intros [|i rest|[] rest]; try reflexivity; apply IH. Qed.

Lemma perform_plain fuel : forall whole c stack locals h result after, is_plain c = true ->
  perform fuel whole c stack locals h = (result, after) -> result <> Stuck ->
  run c 0 stack locals = result.
Proof.
  induction fuel as [|fuel IH]; intros whole c stack locals h result after Hplain Hrun Hends;
    [cbn in Hrun; congruence|].
  destruct c as [|i rest|[parameters void body] rest]; [cbn in *; congruence | |].
  - assert (Hrest : is_plain rest = true) by now destruct i.
    assert (Hstep : match step i stack locals with
      | Next skip stack locals => perform fuel whole (drop skip rest) stack locals h
      | Exit result => (result, h)
      end = (result, after)) by (destruct i; exact Hrun || discriminate).
    cbn [run]. destruct (step i stack locals); [|congruence].
    rewrite run_drop. eauto using plain_drop.
  - apply andb_prop in Hplain as [Hbody Hrest]. cbn [run perform] in *.
    destruct (perform fuel body _ _ _ _) as [returned middle] eqn:Hcallee.
    rewrite (IH _ _ _ _ _ _ _ Hbody Hcallee); destruct returned; eauto; congruence.
Qed.

Lemma execute_by_reading m arguments result :
  is_plain (code_of m) = true -> reads m arguments [] result -> execute m arguments = result.
Proof.
  destruct m. intros Hplain [Hends [fuel Hrun]].
  exact (perform_plain _ _ _ _ _ _ _ _ Hplain Hrun Hends).
Qed.
