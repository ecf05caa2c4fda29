(** The filter gives no magnitude below one, so a product shows whether all its factors are
    signs. *)

From Coq Require Import Reals ZArith Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Import Trusted.Statements Arith.Rounding Arith.Doubles.
Local Open Scope R_scope.

Definition not_below_one (x : double) := finite x -> 1 <= Rabs (real x).
Definition within_one (x : double) := finite x /\ Rabs (real x) <= 1.

Lemma factor_within_product a b : finite (a ⊗ b) -> not_below_one b ->
  Rabs (real a) <= Rabs (real (a ⊗ b)).
Proof.
  intros (_ & Hb & ->)%dmul_finite Hlarge. specialize (Hlarge Hb).
  apply abs_round_ge_generic; [typeclasses eauto .. | |].
  - apply generic_format_abs, (generic_format_B2R 53 1024).
  - rewrite Rabs_mult. pose proof (Rabs_pos (real a)). nra.
Qed.

Lemma product_not_below_one a b : not_below_one a -> not_below_one b -> not_below_one (a ⊗ b).
Proof.
  intros Ha Hb Hfinite. apply Rle_trans with (2 := factor_within_product a b Hfinite Hb), Ha.
  apply (dmul_finite a b Hfinite).
Qed.

Lemma product_within_one a b : not_below_one a -> not_below_one b ->
  within_one (a ⊗ b) -> within_one a /\ within_one b.
Proof.
  intros Ha Hb [Hfinite Hsmall]. destruct (dmul_finite a b Hfinite) as (Fa & Fb & Hproduct).
  assert (Hexact : Rabs (real a) <= 1 /\ Rabs (real b) <= 1); [|now repeat split].
  split; apply Rle_trans with (2 := Hsmall); [now apply factor_within_product|].
  rewrite Hproduct. apply abs_round_ge_generic; [typeclasses eauto .. | |].
  - apply generic_format_abs, (generic_format_B2R 53 1024).
  - rewrite Rabs_mult. pose proof (Rabs_pos (real b)). specialize (Ha Fa). nra.
Qed.

Lemma equal_one x : equal (Babs x) (nearest_double 1 0) = true -> within_one x.
Proof.
  destruct (nearest_double_int 1 eq_refl) as [Fone Hone]. revert Fone Hone.
  generalize (nearest_double 1 0). intros one Fone Hone Hequal.
  assert (Fx : finite x) by (destruct x; try easy; now destruct one).
  split; [exact Fx|]. rewrite <- abs_real, <- Hone. right.
  apply equal_real; [now apply abs_finite | assumption ..].
Qed.

Lemma nonzero_sign_is_double x det : finite x -> det <> 0 -> real x = IZR (sign det) ->
  Rabs (real x) = 1 /\ x = nearest_double (sign det) 0.
Proof.
  intros Fx Hdet Hx.
  assert (Hunit : Z.abs (sign det) = 1%Z)
    by (destruct (sign_cases det) as [[_ ->]|[[? _]|[_ ->]]]; easy).
  destruct (nearest_double_int (sign det)) as [_ Hsign]; [now rewrite Hunit|].
  assert (Hnonzero : IZR (sign det) <> 0) by (intros Hzero%eq_IZR; now rewrite Hzero in Hunit).
  split; [now rewrite Hx, <- abs_IZR, Hunit|]. unfold real in *.
  apply B2R_inj; try apply is_finite_strict_B2R; congruence.
Qed.
