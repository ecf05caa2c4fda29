(** A polynomial with its two Gappa certificates, and the tactics that attach them. *)

From Coq Require Import Bool Classical List Reals ZArith Lia Lra.
From Flocq Require Import Core.
From Gappa Require Import Gappa_definitions.
From Plumbline Require Export Bound.Homogeneity.
Local Open Scope R_scope.

(** The magnitudes of a value and of all steps that lead to it, summed. *)
Fixpoint total (y : difference -> R) (p : polynomial) : R :=
  match p with
  | Leaf d _ => Rabs (y d)
  | Op _ a b => Rabs (computed y p) + (total y a + total y b)
  end.

(** What the certificate of a range script proves. *)
Definition in_range_below (p : polynomial) (ceiling : Z) : Prop :=
  forall y, (forall d, Rabs (y d) <= pow2 (ceiling * Z.of_nat (leaf_degree d))) ->
    total y p <= pow2 1023.

Definition uses_all (arity : nat) (p : polynomial) : bool :=
  let used := flat_map operands (differences p) in
  forallb (fun i => existsb (Nat.eqb i) used) (seq 0 arity).

Record certified := {
  arity : nat;
  poly : polynomial;
  error_mantissa : Z;
  error_exponent : Z;
  safe_ceiling : Z;
  poly_homogeneous : homogeneous poly = true;
  poly_uses_all : uses_all arity poly = true;
  error_certificate : unit_error_at_most poly (dyadic error_mantissa error_exponent);
  range_certificate : in_range_below poly safe_ceiling }.

Notation symmetric m e := (makepairF (Float2 (- m) e) (Float2 m e)).

Lemma BND_symmetric x m e : BND x (symmetric m e) <-> Rabs x <= dyadic m e.
Proof.
  unfold BND, float2R, F2R, dyadic; cbn. rewrite opp_IZR.
  split; [intros; apply Rabs_le | intros ?%Rabs_le_inv]; lra.
Qed.

Lemma BND_power x e : Rabs x <= pow2 e -> BND x (symmetric 1 e).
Proof. rewrite <- dyadic_1. apply BND_symmetric. Qed.

Lemma refute_error x m e : (~ BND x (symmetric m e) -> False) -> Rabs x <= dyadic m e.
Proof. intros Hrefuted%NNPP. exact (proj1 (BND_symmetric x m e) Hrefuted). Qed.

Lemma refute_range x : (~ BND x (makepairF (Float2 0 0) (Float2 1 1023)) -> False) ->
  x <= pow2 1023.
Proof. intros [_ Hupper]%NNPP. now rewrite <- dyadic_1. Qed.

(** A certificate ends in a lemma: the hypotheses and the negated conclusion are contradictory. *)
Ltac split_hypotheses :=
  lazymatch goal with
  | |- BND _ _ => idtac
  | |- _ /\ _ => split; split_hypotheses
  | |- _ => red; split_hypotheses
  end.

Ltac by_error_certificate lemma p :=
  intros rounding initial x Hrounding Hinitial Hleaves;
  let tree := eval vm_compute in p in change p with tree;
  cbv [unit_computed unit_exact on_reals scale_of insert fold_right Nat.leb];
  apply refute_error; intros Hnegated;
  eapply lemma; [first [exact Hrounding | exact Hinitial] ..|];
  split; [|exact Hnegated]; split_hypotheses; apply (BND_power _ 0), Hleaves.

Ltac by_range_certificate lemma p :=
  intros y Hleaves;
  let tree := eval vm_compute in p in change p with tree;
  cbv [total computed on_reals];
  apply refute_range; intros Hnegated;
  eapply lemma;
  split; [|exact Hnegated]; split_hypotheses;
  lazymatch goal with |- BND (y ?d) _ => exact (BND_power _ _ (Hleaves d)) end.

(** Proves that a formula and its specification are the same polynomial. *)
Ltac by_expansion := cbv - [real Rplus Rminus Rmult Ropp Rdiv Rinv IZR pow]; (ring || field).
