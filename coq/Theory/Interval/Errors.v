(** The exact sign of the rounding error of a sum, product, quotient or root. *)

From Coq Require Import Bool Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN Plus_error.
From Flocq Require Pff.Pff2Flocq.
From Plumbline Require Export Interval.Outward.
Local Open Scope R_scope.

(** Knuth's two-sum. *)
Definition sum_error (a b : double) :=
  (a ⊖ (a ⊕ b ⊖ (a ⊕ b ⊖ a))) ⊕ (b ⊖ (a ⊕ b ⊖ a)).

Lemma sum_error_exact a b : finite (sum_error a b) ->
  finite a /\ finite b /\ finite (a ⊕ b) /\ real (a ⊕ b) + real (sum_error a b) = real a + real b.
Proof.
  assert (Hsub := operation_finite Minus). cbn [on_doubles on_reals] in Hsub.
  intros (Hleft & Hright & Herror)%dadd_finite. unfold sum_error. rewrite Herror.
  apply Hsub in Hleft as (Ha & (Hsum & (_ & _ & Hpart)%Hsub & Hrest)%Hsub & ->).
  apply Hsub in Hright as (Hb & _ & ->). repeat (split; [assumption|]).
  rewrite Hrest, Hpart. apply dadd_finite in Hsum as (_ & _ & ->).
  apply (Pff2Flocq.TwoSum_correct (-1074) 53); try easy; try apply (generic_format_B2R 53 1024).
  intros n. rewrite Z.even_opp, Z.even_add. now destruct (Z.even n).
Qed.

Lemma sum_rounds_up a b : finite (sum_error a b) ->
  let flipped := nearest_double 0 0 ⊖ sum_error a b in
  finite a /\ finite b /\ finite (a ⊕ b) /\ finite flipped /\
  rounds_up (Fin (real a + real b)) (stepped (a ⊕ b) (Bsign flipped)).
Proof.
  intros Herror flipped. destruct (sum_error_exact a b Herror) as (Ha & Hb & Hsum & Hexact).
  repeat (split; [assumption|]). unfold flipped.
  assert (Hflip : forall e, finite e -> finite (nearest_double 0 0 ⊖ e) /\
    (Bsign (nearest_double 0 0 ⊖ e) = false <-> real e <= 0)).
  { intros [[]| | |[] m e Hbounded]; try easy; intros _; (split; [reflexivity|]); cbn;
      split; try easy; try lra; [intros _; now apply F2R_le_0 | now intros Hle%le_0_F2R]. }
  destruct (Hflip _ Herror) as [Hfinite Hsign]. split; [exact Hfinite|].
  apply (stepped_rounds_up _ _ (Fin (real (a ⊕ b)))); [now apply rounded_sum | now split|].
  rewrite Hsign. reduce. lra.
Qed.

(** Comparisons of big integers. *)

Lemma dyadic_product m n e f : dyadic (m * n) (e + f) = dyadic m e * dyadic n f.
Proof. unfold dyadic. rewrite mult_IZR, bpow_plus. ring. Qed.

Lemma signals_comparison m n unit : signals (comparison_value (Z.abs m ?= Z.abs n)%Z)
  (Rabs (dyadic m unit) - Rabs (dyadic n unit)).
Proof.
  replace (_ - _) with (dyadic (Z.abs m - Z.abs n) unit).
  - unfold signals. rewrite sign_dyadic. destruct (Z.compare_spec (Z.abs m) (Z.abs n)); cbn; lia.
  - unfold dyadic. rewrite !Rabs_mult, (Rabs_pos_eq (pow2 _)), minus_IZR, !abs_IZR
      by apply bpow_ge_0. ring.
Qed.

(** Directed.residual. *)

Definition normal (d : double) := finite d /\ pow2 (-1022) <= Rabs (real d).
Definition normal_significand (d : double) := (bits d mod 2 ^ 52 + 2 ^ 52)%Z.

Lemma normal_fields d : normal d ->
  Rabs (real d) = dyadic (normal_significand d) (biased d - 1075).
Proof.
  intros [(_ & _ & _ & ->)%decode Hlarge]. revert Hlarge.
  change (dyadic (significand d) _) with (F2R (Float radix2 (significand d) (exponent d))).
  rewrite <- F2R_Zabs. unfold significand, exponent, normal_significand.
  assert (Hfraction := Z.mod_pos_bound (bits d) (2 ^ 52) eq_refl).
  assert (0 <= biased d)%Z by now apply Z.mod_pos_bound.
  destruct (Z.eq_dec (biased d) 0) as [->|Hnormal].
  - rewrite <- dyadic_1, (dyadic_rescale 1 (-1022) (-1074)) by lia. intros Hlarge%le_F2R.
    destruct (bits d <? 0)%Z; lia.
  - intros _. unfold F2R, dyadic. cbn [Fnum Fexp]. do 2 f_equal; destruct (bits d <? 0)%Z; lia.
Qed.

Definition residual (x y z : double) :=
  wrap64 (normal_significand x * normal_significand y -
    normal_significand z * 2 ^ ((biased z - biased x - biased y + 1075) mod 64)).

Definition gap (x y z : double) := Rabs (real x) * Rabs (real y) - Rabs (real z).
Definition close (x y z : double) :=
  Rabs (gap x y z) <= 4 * roundoff * (Rabs (real x) * Rabs (real y)).

Lemma small_residual p m shift : (2 ^ 104 <= p <= 2 ^ 106)%Z -> (2 ^ 52 <= m <= 2 ^ 53)%Z ->
  Rabs (IZR p - IZR m * pow2 shift) <= 4 * roundoff * IZR p ->
  (0 <= shift < 64 /\ Z.abs (p - m * 2 ^ shift) <= 2 ^ 55)%Z.
Proof.
  intros [Hp%IZR_le Hp'%IZR_le] [Hm%IZR_le Hm'%IZR_le] Hclose.
  cbv [Z.pow Z.pow_pos Pos.iter Z.mul Pos.mul] in Hp, Hp', Hm, Hm'.
  assert (Hnear := Rabs_le_inv _ _ Hclose). assert (Hshift : (0 < shift < 64)%Z).
  { split; apply (lt_bpow radix2);
      [change (pow2 0) with 1 | change (pow2 64) with 18446744073709551616]; nra. }
  split; [lia|]. apply le_IZR. rewrite abs_IZR, minus_IZR, mult_IZR, (IZR_Zpower radix2) by lia.
  change (2 ^ 55)%Z with 36028797018963968%Z. lra.
Qed.

Lemma residual_signals x y z : normal x -> normal y -> normal z -> close x y z ->
  signals (residual x y z) (gap x y z).
Proof.
  intros Hx%normal_fields Hy%normal_fields Hz%normal_fields. unfold close, gap, residual.
  rewrite Hx, Hy, Hz. clear Hx Hy Hz.
  assert (Hrange : forall d, (2 ^ 52 <= normal_significand d <= 2 ^ 53)%Z)
    by (intros d; unfold normal_significand; div_lia).
  assert (Hp : (2 ^ 104 <= normal_significand x * normal_significand y <= 2 ^ 106)%Z)
    by (generalize (Hrange x) (Hrange y); clear; nia).
  set (p := (normal_significand x * _)%Z) in *. set (shift := (_ + 1075)%Z).
  set (unit := (biased x - 1075 + (biased y - 1075))%Z). assert (Hunit := bpow_gt_0 radix2 unit).
  replace (dyadic (normal_significand x) _ * _) with (IZR p * pow2 unit)
    by (unfold dyadic, p, unit; rewrite mult_IZR, (bpow_plus _ (_ - _)); ring).
  replace (biased z - 1075)%Z with (shift + unit)%Z by (unfold shift, unit; ring).
  unfold dyadic. rewrite bpow_plus, <- (Rmult_assoc (IZR _)), <- Rmult_minus_distr_r.
  rewrite Rabs_mult, (Rabs_pos_eq (pow2 _)), <- (Rmult_assoc _ (IZR p)) by lra.
  intros [Hshift Hsmall]%(Rmult_le_reg_r _ _ _ Hunit)%(small_residual _ _ _ Hp (Hrange z)).
  rewrite Z.mod_small, wrap64_small by lia. split; [lia|].
  rewrite <- (IZR_Zpower radix2), <- mult_IZR, <- minus_IZR by lia. symmetry. apply sign_dyadic.
Qed.

Lemma magnitude_error x d : rounded x d -> normal d ->
  Rabs (Rabs (real d) - Rabs x) <= roundoff * Rabs (real d).
Proof.
  intros Hrounded [Hd Hlarge]. eapply Rle_trans; [apply Rabs_triang_inv2|].
  rewrite (rounded_finite x d) in * by assumption. apply rnd_error_by_result; lra.
Qed.

Lemma signals_opp excess x y : signals excess x ->
  (x < 0 -> 0 < y) -> (x = 0 -> y = 0) -> (0 < x -> y < 0) -> signals (wrap64 (- excess)) y.
Proof.
  intros [Hrange Hsign] Hbelow Hzero Habove. rewrite wrap64_small by lia. split; [lia|].
  rewrite Z.sgn_opp, Hsign.
  destruct (sign_cases x) as [[? ->]|[[? ->]|[? ->]]], (sign_cases y) as [[? ->]|[[? ->]|[? ->]]];
    (reflexivity || lra).
Qed.

Lemma product_close a b : finite a -> finite b -> normal (a ⊗ b) -> close a b (a ⊗ b).
Proof.
  intros Ha Hb Herror%(magnitude_error _ _ (rounded_product a b Ha Hb))%Rabs_le_inv.
  rewrite Rabs_mult in Herror. apply Rabs_le. unfold gap. lra.
Qed.

Lemma product_corrects a b excess : finite a -> finite b -> finite (a ⊗ b) ->
  signals excess (gap a b (a ⊗ b)) -> corrects (Fin (real a * real b)) (a ⊗ b) excess.
Proof.
  intros Ha Hb Hproduct Hexcess. apply corrects_finite; [now apply rounded_product | easy|].
  now rewrite Rabs_mult.
Qed.

Lemma quotient_gap a b q : 0 < real b ->
  gap q b a = (Rabs (real q) - Rabs (real a / real b)) * Rabs (real b) /\ 0 < Rabs (real b).
Proof.
  intros Hb. split; [|apply Rabs_pos_lt; lra]. unfold gap.
  rewrite Rmult_minus_distr_r, <- (Rabs_mult (_ / _)). do 2 f_equal. field. lra.
Qed.

Lemma quotient_close a b : finite a -> finite b -> 0 < real b -> normal (ddiv a b) ->
  close (ddiv a b) b a.
Proof.
  intros Ha Hb Hpositive Herror%(magnitude_error _ _ (rounded_quotient a b Ha Hb Hpositive)).
  apply Rabs_le_inv in Herror. apply Rabs_le.
  destruct (quotient_gap a b (ddiv a b) Hpositive) as [-> Hsize]. nra.
Qed.

Lemma quotient_corrects a b excess : finite a -> finite b -> 0 < real b -> finite (ddiv a b) ->
  signals excess (gap (ddiv a b) b a) ->
  corrects (Fin (real a / real b)) (ddiv a b) (wrap64 (- excess)).
Proof.
  intros Ha Hb Hpositive Hquotient Hexcess.
  apply corrects_finite; [now apply rounded_quotient | easy|].
  destruct (quotient_gap a b (ddiv a b) Hpositive) as [Hgap Hsize]. rewrite Hgap in Hexcess.
  apply (signals_opp _ _ _ Hexcess); nra.
Qed.

Lemma root_gap a r : 0 <= real a ->
  gap r r a = Rabs (real r) * Rabs (real r) - Rabs (sqrt (real a)) * Rabs (sqrt (real a)).
Proof. intros Ha. now rewrite <- (Rabs_mult (sqrt _)), sqrt_sqrt. Qed.

Lemma root_close a : normal a -> 0 <= real a -> normal (dsqrt a) /\ close (dsqrt a) (dsqrt a) a.
Proof.
  intros [Ha Hlarge] Hpositive. destruct (rounded_root a Ha Hpositive) as [Hrounded Hroot].
  assert (Hnormal : normal (dsqrt a)).
  { split; [exact Hroot|]. rewrite dsqrt_real. apply abs_round_ge_generic; try typeclasses eauto.
    - now apply generic_format_FLT_bpow.
    - rewrite Rabs_pos_eq in * by auto using sqrt_pos.
      apply Rle_trans with (sqrt (pow2 (2 * -511))); [|now apply sqrt_le_1_alt].
      rewrite sqrt_bpow. now apply bpow_le. }
  split; [exact Hnormal|].
  assert (Herror := Rabs_le_inv _ _ (magnitude_error _ _ Hrounded Hnormal)).
  apply Rabs_le. rewrite root_gap by exact Hpositive. clear - Herror. nra.
Qed.

(** The excess serves for the root and for its negation. *)
Definition corrects_root (A : extended) (root : double) (excess : Z) :=
  corrects (esqrt A) root excess /\ corrects (eopp (esqrt A)) (Bopp root) excess.

Lemma root_corrects a excess : finite a -> 0 <= real a ->
  signals excess (gap (dsqrt a) (dsqrt a) a) ->
  corrects_root (Fin (real a)) (dsqrt a) (wrap64 (- excess)).
Proof.
  intros Ha Hpositive Hexcess. destruct (rounded_root a Ha Hpositive) as [Hrounded Hroot].
  rewrite root_gap in Hexcess by exact Hpositive.
  assert (Hsignals : signals (wrap64 (- excess)) (Rabs (sqrt (real a)) - Rabs (real (dsqrt a)))).
  { generalize (Rabs_pos (sqrt (real a))) (Rabs_pos (real (dsqrt a))). intros Hexact Hnearest.
    apply (signals_opp _ _ _ Hexcess); nra. }
  split; [now apply corrects_finite|].
  destruct (denotes_opp _ _ (denotes_finite _ Hroot)) as [Hopp Hreal].
  apply corrects_finite; [now apply rounded_opp | exact Hopp | now rewrite Hreal, !Rabs_Ropp].
Qed.

Lemma root_exact a A : a ≈ A -> A = Fin 0 \/ A = Top -> corrects_root A (dsqrt a) 0.
Proof.
  intros Ha Hcases. enough (dsqrt a ≈ esqrt A) by (split; auto using corrects_exact, denotes_opp).
  destruct Hcases as [-> | ->]; [|now rewrite Ha]. rewrite (zero_cases a Ha).
  split; [reflexivity | symmetry; apply sqrt_0].
Qed.
