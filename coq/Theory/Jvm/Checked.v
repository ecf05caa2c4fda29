(** A public predicate as its callers use it: on arguments that they know to be finite. *)

From Coq Require Import List String ZArith.
From Plumbline Require Import Trusted.Statements.

Fixpoint if_finite (xs : list double) (P : Prop) : Prop :=
  match xs with nil => P | x :: others => finite x -> if_finite others P end.

Lemma on_finite_arguments m arguments result : exact_predicate m arguments result ->
  if_finite (map snd arguments) (call m (map snd arguments) = Returned (Int result)).
Proof.
  unfold exact_predicate. generalize (call m (map snd arguments)). intros o.
  induction arguments as [|[name x] others IH]; cbn; [trivial|].
  intros Hexact Hx. rewrite Hx in Hexact. exact (IH Hexact).
Qed.
