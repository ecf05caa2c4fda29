(** Rounding of real numbers to binary64, overflow aside. *)

From Coq Require Import Bool Reals ZArith Lia Lra.
From Flocq Require Import Core.
From Plumbline Require Import Trusted.Statements.
Local Open Scope R_scope.

Notation rnd := (round radix2 (FLT_exp (-1074) 53) ZnearestE).
Notation pow2 := (bpow radix2).

(** 2^-53. A numeral, so that [lra] can compute with it. *)
Notation roundoff := (/ 9007199254740992).

Lemma rnd_le x y : x <= y -> rnd x <= rnd y.
Proof. apply round_le; typeclasses eauto. Qed.

Lemma rnd_0 : rnd 0 = 0.
Proof. apply round_0; typeclasses eauto. Qed.

Lemma rnd_nonnegative x : 0 <= x -> 0 <= rnd x.
Proof. intros Hx. rewrite <- rnd_0. now apply rnd_le. Qed.

Lemma rnd_dyadic m e : (Z.abs m < 2 ^ 53)%Z -> (-1074 <= e)%Z -> rnd (dyadic m e) = dyadic m e.
Proof.
  intros Hm He. apply round_generic; [typeclasses eauto|].
  apply generic_format_FLT. now exists (Float radix2 m e).
Qed.

Lemma rnd_abs_le x e : (-1074 <= e)%Z -> Rabs x <= pow2 e -> Rabs (rnd x) <= pow2 e.
Proof.
  intros He. apply abs_round_le_generic; try typeclasses eauto.
  now apply generic_format_FLT_bpow.
Qed.

Lemma rnd_nonzero d : d <> 0%Z -> 1 <= Rabs (rnd (IZR d)).
Proof.
  intros Hd. apply abs_round_ge_generic; try typeclasses eauto.
  - now apply (generic_format_FLT_bpow radix2 (-1074) 53 0).
  - rewrite <- abs_IZR. apply IZR_le. lia.
Qed.

Lemma half_ulp_le x bound : Rabs x <= bound -> pow2 (-1022) <= bound ->
  / 2 * ulp radix2 (FLT_exp (-1074) 53) x <= roundoff * bound.
Proof.
  intros Hx Hnormal. assert (Hpositive := bpow_gt_0 radix2 (-1022)).
  assert (Habs : Rabs bound = bound) by (apply Rabs_pos_eq; lra).
  assert (Hmonotone : ulp radix2 (FLT_exp (-1074) 53) x <= ulp radix2 (FLT_exp (-1074) 53) bound)
    by (apply ulp_le; try typeclasses eauto; lra).
  assert (Hulp := ulp_FLT_le radix2 (-1074) 53 bound). rewrite Habs in Hulp.
  specialize (Hulp Hnormal). change (pow2 (1 - 53)) with (/ 4503599627370496) in Hulp. lra.
Qed.

(** The error of a rounding is relative to any normal bound on its argument, underflow or not. *)
Lemma rnd_error x bound : Rabs x <= bound -> pow2 (-1022) <= bound ->
  Rabs (rnd x - x) <= roundoff * bound.
Proof.
  intros Hx Hnormal. eapply Rle_trans; [|apply (half_ulp_le x); assumption].
  apply error_le_half_ulp; typeclasses eauto.
Qed.

(** The same for a bound on its result. *)
Lemma rnd_error_by_result x bound : Rabs (rnd x) <= bound -> pow2 (-1022) <= bound ->
  Rabs (rnd x - x) <= roundoff * bound.
Proof.
  intros Hx Hnormal. eapply Rle_trans; [|apply (half_ulp_le (rnd x)); assumption].
  apply error_le_half_ulp_round; typeclasses eauto.
Qed.

Lemma rnd_error_with_underflow x :
  Rabs (rnd x - x) <= roundoff * (Rabs (rnd x) + pow2 (-1022)).
Proof.
  assert (Hpositive := bpow_gt_0 radix2 (-1022)). assert (Habs := Rabs_pos (rnd x)).
  apply rnd_error_by_result; lra.
Qed.

Definition dyadic_leb (m e m' e' : Z) : bool :=
  let low := Z.min e e' in (m * 2 ^ (e - low) <=? m' * 2 ^ (e' - low))%Z.

Lemma dyadic_rescale m e low : (low <= e)%Z -> dyadic m e = dyadic (m * 2 ^ (e - low)) low.
Proof. exact (F2R_change_exp radix2 low m e). Qed.

Lemma dyadic_leb_correct m e m' e' : dyadic_leb m e m' e' = true -> dyadic m e <= dyadic m' e'.
Proof.
  intros Hle%Z.leb_le.
  rewrite (dyadic_rescale m e (Z.min e e')), (dyadic_rescale m' e' (Z.min e e')) by lia.
  now apply (F2R_le radix2).
Qed.

Lemma dyadic_1 e : dyadic 1 e = pow2 e.
Proof. apply Rmult_1_l. Qed.
