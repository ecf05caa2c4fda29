(** Two sums for the area of a ring, and the rounding error of the first in doubles. *)

From Coq Require Import List ZArith Reals Lra Lia.
From Flocq Require Import Core BinarySingleNaN Plus_error Relative.
From Plumbline Require Import Trusted.Grid.Spec Trusted.Rings Arith.Doubles Jvm.Arrays.
From Plumbline Require Import Rings.Angles Rings.Spans.
From Plumbline Require Trusted.Spec.
Import ListNotations.
Local Open Scope R_scope.

Lemma area_next es px py qx qy :
  area (es ++ [((px, py), (qx, qy))]) = area es + (px * qy - py * qx) / 2.
Proof. unfold area. rewrite map_app, total_app. cbn. unfold Spec.orient2d, Spec.det2. field. Qed.

(** The origin is as good as any other apex. *)
Lemma area_from_any_apex es x y : closed es ->
  area es = total (map (fun '((px, py), (qx, qy)) => Spec.orient2d x y px py qx qy / 2) es).
Proof.
  intros Hclosed. rewrite <- (Rplus_0_r (area es)).
  rewrite <- (Hclosed (fun p => (fst p * y - snd p * x) / 2)). clear Hclosed.
  unfold area, total. induction es as [|[[px py] [qx qy]] es IH]; cbn [map fold_right fst snd];
    [lra|].
  rewrite <- IH. unfold Spec.orient2d, Spec.det2. field.
Qed.

Section Sums.
Variables (xy : list double) (count : Z).
Let x k := real (x_of xy (before 0 count k)).
Let y k := real (y_of xy (before 0 count k)).

(** The filter's sum after k vertices, without rounding. [behind] is the y two vertices back. *)
Definition vertex_sum (k : Z) (behind : R) :=
  2 * area (path xy 0 count k) + (x k * y 0 - y k * x 0) + (x k - x 0) * (behind - y 0).

Definition trapezoid_sum (k : Z) := 2 * area (path xy 0 count k) + (x k * y k - x 0 * y 0).

Lemma sums_start behind : vertex_sum 0 behind = 0 /\ trapezoid_sum 0 = 0.
Proof.
  unfold vertex_sum, trapezoid_sum. rewrite path_empty. cbn [area total map fold_right]. lra.
Qed.

Lemma sums_next k behind : (0 <= k)%Z ->
  vertex_sum (k + 1) (y k) = vertex_sum k behind + (x k - x 0) * (real (y_of xy k) - behind) /\
  trapezoid_sum (k + 1) = trapezoid_sum k + (x k + real (x_of xy k)) * (real (y_of xy k) - y k).
Proof.
  intros Hk. unfold vertex_sum, trapezoid_sum, x, y. rewrite path_next, before_next by exact Hk.
  unfold vertex. rewrite area_next. split; field.
Qed.

Lemma sums_end behind : (0 <= count)%Z ->
  sign (vertex_sum count behind) = sign (area (ring xy 0 count)) /\
  sign (trapezoid_sum count) = sign (area (ring xy 0 count)).
Proof.
  intros Hcount. rewrite <- (sign_scaled 2 (area _)), ring_path by (assumption || lra).
  unfold vertex_sum, trapezoid_sum, x, y. rewrite before_stop, before_first. split; f_equal; ring.
Qed.
End Sums.

(** * Rounding *)

Lemma difference_error a b : finite (a ⊖ b) -> finite a /\ finite b /\
  exists e, Rabs e <= roundoff /\ real a - real b = real (a ⊖ b) * (1 + e).
Proof.
  intros (Ha & Hb & Hreal)%(operation_finite Minus). repeat split; try assumption.
  destruct (FLT_plus_error_N_round_ex radix2 (-1074) 53 (fun z => negb (Z.even z)) (real a)
    (- real b))
    as (e & He & Hsum); [|apply generic_format_opp|]; try apply (generic_format_B2R 53 1024).
  exists e. cbn [on_doubles] in Hreal. rewrite Hreal. split; [|exact Hsum].
  change (Rabs e <= / 2 * / 4503599627370496) in He. lra.
Qed.

Lemma term_error a b c d bound : let term := (a ⊖ b) ⊗ (c ⊖ d) in
  finite term -> Rabs (real term) <= bound -> pow2 (-1022) <= bound -> finite a /\ finite c /\
  Rabs (real term - (real a - real b) * (real c - real d)) <= 4 * roundoff * bound.
Proof.
  cbv zeta. intros (Hleft & Hright & ->)%dmul_finite Hbound Hnormal.
  destruct (difference_error _ _ Hleft) as (Ha & _ & e & He & ->).
  destruct (difference_error _ _ Hright) as (Hc & _ & f & Hf & ->). repeat split; try assumption.
  assert (Hproduct := rnd_error_by_result _ _ Hbound Hnormal). set (p := real _ * real _) in *.
  replace (rnd p - _) with (rnd p - p - p * (e + f + e * f)) by (unfold p; ring). clearbody p.
  assert (Hef : Rabs (e * f) <= roundoff * roundoff)
    by (rewrite Rabs_mult; apply Rmult_le_compat; auto using Rabs_pos).
  apply Rabs_le_inv in He, Hf, Hef, Hproduct, Hbound.
  assert (Hrest : Rabs (p * (e + f + e * f)) <= (9 / 8 * bound) * (9 / 4 * roundoff)).
  { rewrite Rabs_mult. apply Rmult_le_compat; try apply Rabs_pos; apply Rabs_le; lra. }
  apply Rabs_le_inv in Hrest. apply Rabs_le. lra.
Qed.

(** After k terms, [sum] is near [exact], unless the magnitude is no longer finite. *)
Definition tracks (k : Z) (sum magnitude : double) (exact : R) :=
  finite sum /\ pow2 (-1022) <= real magnitude /\ Rabs (real sum) <= real magnitude /\
  Rabs (real sum - exact) <= IZR k * (5 * roundoff) * real magnitude.

Lemma tracks_start : tracks 0 (nearest_double 0 0) (nearest_double 1 (-1022)) 0.
Proof.
  destruct (power_of_two (-1022)) as (_ & Hreal & _); [lia|]. unfold tracks. rewrite Hreal.
  change (real (nearest_double 0 0)) with 0. rewrite Rminus_0_r, Rabs_R0.
  generalize (bpow_gt_0 radix2 (-1022)). repeat split; lra.
Qed.

Lemma tracks_next k sum magnitude exact a b c d : let term := (a ⊖ b) ⊗ (c ⊖ d) in
  (0 <= k)%Z -> tracks k sum magnitude exact -> finite (magnitude ⊕ Babs term) ->
  finite a /\ finite c /\ tracks (k + 1) (sum ⊕ term) (magnitude ⊕ Babs term)
    (exact + (real a - real b) * (real c - real d)).
Proof.
  intros term Hk%IZR_le (Hsum & Hnormal & Hsmall & Hnear) Hfinite.
  destruct (dadd_finite _ _ Hfinite) as (_ & Hterm & Hreal).
  apply (proj1 (abs_finite term)) in Hterm. rewrite abs_real in Hreal.
  destruct (below_add_left magnitude _ (unsigned_abs term) Hfinite) as [_ Hgrows].
  assert (Hmax := abs_B2R_lt_emax 53 1024 (magnitude ⊕ Babs term)).
  unfold tracks. fold (real (magnitude ⊕ Babs term)) in Hmax.
  set (bound := real (_ ⊕ Babs term)) in *.
  assert (Hterm_small : Rabs (real term) <= bound).
  { rewrite Hreal, <- abs_real, <- (rnd_real (Babs term)) at 1. apply rnd_le.
    rewrite abs_real. generalize (Rabs_pos (real sum)). lra. }
  assert (Hsum_small : Rabs (rnd (real sum + real term)) <= bound).
  { rewrite Hreal, <- round_NE_abs by typeclasses eauto. apply rnd_le.
    generalize (Rabs_triang (real sum) (real term)). lra. }
  destruct (term_error a b c d bound Hterm Hterm_small) as (Ha & Hc & Herror); [lra|].
  destruct (operation_rounds Plus sum term Hsum Hterm) as [Hnew Hrounded];
    cbn [on_reals on_doubles] in *.
  { generalize (Rle_abs bound). lra. }
  rewrite Hrounded, plus_IZR. repeat split; try assumption; [lra|].
  assert (Hadded := rnd_error_by_result _ _ Hsum_small ltac:(lra)).
  assert (Hweaker := Rmult_le_compat_l _ _ _ Hk Hgrows). fold term in Herror.
  apply Rabs_le_inv in Hnear, Herror, Hadded. apply Rabs_le. lra.
Qed.

Lemma bound_test k sum magnitude : (0 <= k < 2 ^ 31)%Z -> unsigned magnitude ->
  less (nearest_double k 0 ⊗ nearest_double 5 (-53) ⊗ magnitude) (Babs sum) = true ->
  finite magnitude /\ forall exact, tracks k sum magnitude exact ->
    sign exact = if less (nearest_double 0 0) sum then 1%Z else (-1)%Z.
Proof.
  intros Hk Hunsigned Hless.
  destruct (nearest_double_exact 5 (-53) eq_refl) as (_ & Hunit & Hunit_sign).
  destruct (nearest_double_exact k 0) as (_ & Hcount & Hcount_sign).
  { unfold representable, dyadic_leb. change (Z.min 0 971) with 0%Z. lia. }
  assert (Hbound : finite (nearest_double k 0 ⊗ nearest_double 5 (-53) ⊗ magnitude)).
  { refine (less_finite _ _ _ Hless). apply unsigned_mul. rewrite Hunsigned.
    apply unsigned_mul. rewrite Hunit_sign, Hcount_sign. now apply Z.ltb_ge. }
  destruct (dmul_finite _ _ Hbound) as ((_ & _ & Hfactor)%dmul_finite & Hmagnitude & Hreal).
  split; [exact Hmagnitude|]. intros exact (Hsum & _ & _ & Hnear).
  rewrite less_true, Hreal, Hfactor, Hunit, Hcount in Hless by (assumption || now apply abs_finite).
  replace (dyadic k 0 * dyadic 5 (-53)) with (dyadic (k * 5) (-53)) in Hless
    by (unfold dyadic; rewrite mult_IZR; change (pow2 0) with 1; ring).
  rewrite rnd_dyadic in Hless by lia.
  assert (Hclear : dyadic (k * 5) (-53) * real magnitude < Rabs (real sum)).
  { apply Rnot_le_lt. rewrite <- abs_real. intros Hle%rnd_le. rewrite rnd_real in Hle. lra. }
  unfold dyadic in Hclear. rewrite mult_IZR in Hclear. change (pow2 (-53)) with roundoff in Hclear.
  rewrite <- (sign_of_close (real sum)), less_real by (easy || lra).
  change (real (nearest_double 0 0)) with 0. assert (Habs := Rabs_pos (real sum - exact)).
  destruct (Rlt_bool_spec 0 (real sum)), (sign_cases (real sum)) as [[? ->]|[[Hzero _]|[? ->]]];
    try (reflexivity || lra).
  rewrite Hzero, Rabs_R0 in Hclear. lra.
Qed.
