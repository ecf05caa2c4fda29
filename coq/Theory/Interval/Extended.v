(** The real numbers with two infinities, in which zero times infinity is zero. *)

From Coq Require Import Bool Reals Lra.
From Flocq Require Import Raux.
Local Open Scope R_scope.

Inductive extended := Fin (x : R) | Top | Bottom.

Definition ele (X Y : extended) : Prop :=
  match X, Y with
  | Fin x, Fin y => x <= y
  | Bottom, _ | _, Top => True
  | _, _ => False
  end.
Infix "≤" := ele (at level 70).

Definition eopp X := match X with Fin x => Fin (- x) | Top => Bottom | Bottom => Top end.

Definition emax X Y :=
  match X, Y with
  | Fin x, Fin y => Fin (Rmax x y)
  | Bottom, Z | Z, Bottom => Z
  | _, _ => Top
  end.
Definition emin X Y := eopp (emax (eopp X) (eopp Y)).

(** Opposite infinities are never added. *)
Definition eadd X Y :=
  match X, Y with Fin x, Fin y => Fin (x + y) | Fin _, _ => Y | _, _ => X end.

Definition emul X Y :=
  match X, Y with
  | Fin x, Fin y => Fin (x * y)
  | Fin x, Z | Z, Fin x => match Rcompare x 0 with Lt => eopp Z | Eq => Fin 0 | Gt => Z end
  | Top, Top | Bottom, Bottom => Top
  | _, _ => Bottom
  end.

(** These two are for numbers that are not negative. *)
Definition einv X :=
  match X with Fin x => match Rcompare x 0 with Eq => Top | _ => Fin (/ x) end | _ => Fin 0 end.
Definition esqrt X := match X with Fin x => Fin (sqrt x) | _ => X end.

Definition flip (negative : bool) (x : R) := if negative then - x else x.
Definition eflip (negative : bool) X := if negative then eopp X else X.

Definition between (A B : extended) (x : R) : Prop := A ≤ Fin x /\ Fin x ≤ B.
Definition inhabits (S : R -> Prop) : Prop := exists x, S x.

Ltac reduce :=
  unfold between, emin in *; cbn [ele eopp emax eadd emul einv esqrt flip eflip] in *.

Ltac split_tests :=
  repeat (reduce; match goal with
    | |- context [Rcompare ?x ?y] => destruct (Rcompare_spec x y)
    | _ : context [Rcompare ?x ?y] |- _ => destruct (Rcompare_spec x y)
    | |- context [Rmax ?x ?y] => unfold Rmax in *; destruct (Rle_dec x y)
    | _ : context [Rmax ?x ?y] |- _ => unfold Rmax in *; destruct (Rle_dec x y)
    | |- context [Rle_dec ?x ?y] => destruct (Rle_dec x y)
    | _ : context [Rle_dec ?x ?y] |- _ => destruct (Rle_dec x y)
    end); reduce.

(** Leaves a goal about real numbers for each way in which the variables can be infinite. *)
Ltac by_cases :=
  repeat match goal with X : extended |- _ => destruct X; try clear X; reduce; try tauto end;
  split_tests; try tauto; try lra; try (f_equal; lra).

Lemma ele_refl X : X ≤ X.
Proof. by_cases. Qed.

Lemma ele_trans X Y Z : X ≤ Y -> Y ≤ Z -> X ≤ Z.
Proof. by_cases. Qed.

Lemma ele_total X Y : ~ X ≤ Y -> Y ≤ X.
Proof. by_cases. Qed.

Lemma ele_antisym X Y : X ≤ Y -> Y ≤ X -> X = Y.
Proof. intros Hxy Hyx. by_cases. Qed.

Lemma eopp_involutive X : eopp (eopp X) = X.
Proof. by_cases. Qed.

Lemma eopp_le X Y : eopp X ≤ eopp Y <-> Y ≤ X.
Proof. by_cases. Qed.

Lemma emax_le X Y Z : emax X Y ≤ Z <-> X ≤ Z /\ Y ≤ Z.
Proof. by_cases. Qed.

Lemma emax_right X Y : X ≤ Y -> emax X Y = Y.
Proof. intros Hle. by_cases. Qed.

Lemma emax_left X Y : Y ≤ X -> emax X Y = X.
Proof. intros Hle. by_cases. Qed.

Lemma eadd_opp X Y : eadd (eopp X) (eopp Y) = eopp (eadd X Y).
Proof. by_cases. Qed.

Lemma emul_comm X Y : emul X Y = emul Y X.
Proof. by_cases. Qed.

Lemma emul_opp X Y : emul (eopp X) Y = eopp (emul X Y).
Proof. by_cases. Qed.

Lemma emul_zero X : emul (Fin 0) X = Fin 0.
Proof. by_cases. Qed.

Lemma emul_le X Y K : X ≤ Y -> Fin 0 ≤ K -> emul X K ≤ emul Y K.
Proof. intros Hle Hk. by_cases; nra. Qed.

Lemma emul_ge X Y K : X ≤ Y -> K ≤ Fin 0 -> emul K Y ≤ emul K X.
Proof. intros Hle Hk. by_cases; nra. Qed.

Lemma quotient_finite x y : 0 < y -> emul (Fin x) (einv (Fin y)) = Fin (x / y).
Proof. intros Hy. cbn. now rewrite Rcompare_Gt. Qed.

Lemma between_opp A B x : between (eopp B) (eopp A) x <-> between A B (- x).
Proof. by_cases. Qed.

Lemma between_le A B : inhabits (between A B) -> A ≤ B.
Proof. intros (x & Hlow & Hhigh). eapply ele_trans; eassumption. Qed.

Lemma inhabits_between A B : A ≤ B -> A <> Top -> B <> Bottom -> inhabits (between A B).
Proof.
  intros Hle Ha Hb. destruct A as [a| |]; [exists a | easy | destruct B as [b| |]].
  - by_cases.
  - exists b. by_cases.
  - now exists 0.
  - easy.
Qed.

Lemma inhabits_opp A B : inhabits (between A B) -> inhabits (between (eopp B) (eopp A)).
Proof. intros [x Hx]. exists (- x). apply between_opp. now rewrite Ropp_involutive. Qed.

Lemma ele_stable X Y : ~ ~ X ≤ Y -> X ≤ Y.
Proof. by_cases. Qed.
