(** How signs show that a function is positive at a mean. *)

From Coq Require Import List ZArith Reals Lia.
From Plumbline Require Import Checker.Running Checker.Listing Hulls.Conditions.
Local Open Scope Z_scope.

Lemma favors_by_signs {point} (g : point -> R) ps :
  Forall (Z.le 0) (map (fun p => sign (g p)) ps) /\
  0 < fold_right Z.add 0 (map (fun p => sign (g p)) ps) -> favors g ps.
Proof.
  intros [Hall Hsum]. rewrite Forall_map in Hall. split.
  - revert Hall. apply Forall_impl. intros p. apply sign_not_negative.
  - clear Hall. induction ps as [|p ps IH]; [easy|]. cbn [map fold_right] in Hsum.
    destruct (Z_lt_le_dec 0 (sign (g p))); [left; now apply sign_positive | right; apply IH; lia].
Qed.
