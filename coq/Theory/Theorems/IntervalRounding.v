(** Class Directed rounds up and down, as IEEE-754 would. *)
(* bytecode: org.plumbline.number.Directed.addUp *)
(* bytecode: org.plumbline.number.Directed.addDown *)
(* bytecode: org.plumbline.number.Directed.multiplyUp *)
(* bytecode: org.plumbline.number.Directed.multiplyDown *)
(* bytecode: org.plumbline.number.Directed.divideUp *)
(* bytecode: org.plumbline.number.Directed.divideDown *)
(* bytecode: org.plumbline.number.Directed.sqrtUp *)
(* bytecode: org.plumbline.number.Directed.sqrtDown *)
From Coq Require Import Bool List ZArith Reals Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Import Interval.Running Interval.Errors Trusted.Interval
  Bytecode.IntervalRounding.
Import ListNotations.
Open Scope R_scope.

Lemma roundUp_result X d excess : corrects X d excess ->
  gives up X (execute Directed_roundUp [Double d; Long excess]).
Proof.
  intros ([D [Hraw Hmask]%sign_mask]%number_denotes & Hrange & Hup%gives_up).
  run Directed_roundUp. rewrite Hraw. advance. change (63 mod 64)%Z with 63%Z.
  rewrite Hmask, (wrap64_small (- excess)), !top_bit by lia. unfold round_up, stepped in Hup.
  replace (- excess <? 0)%Z with (0 <? excess)%Z by lia.
  replace (wrap64 (_ - _)) with (wrap64 (bits d +
    Z.b2z (if Bsign d then excess <? 0 else 0 <? excess)%Z * unit_of (Bsign d))); [exact Hup|].
  destruct (Bsign d), (excess <? 0)%Z, (0 <? excess)%Z; cbn -[wrap64 Z.add Z.sub];
    unfold wrap64; div_lia.
Qed.

(** The exact comparisons. *)

Lemma grain_result d : finite d -> execute Dyadic_grain [Double d] = Returned (Int (grain d)).
Proof.
  intros Hd. rewrite <- (eval_grain [Double d] (Arg 0) d eq_refl Hd), (tree_of_correct always).
  now replace (tree_of _ _ _) with (Answer (grain_expr (Arg 0))) by by_evaluation.
Qed.

Lemma inUnits_result d unit : finite d -> (Z.abs unit < 2 ^ 16)%Z ->
  execute Dyadic_inUnits [Double d; Int unit] = Returned (Big (in_units d unit)).
Proof.
  intros Hd Hunit. rewrite (tree_of_correct always).
  replace (tree_of _ _ _) with (Answer (Binary BigShl (Unary BigOf (significand_expr (Arg 0)))
    (Binary ISub (exponent_expr (Arg 0)) (Arg 1)))) by by_evaluation.
  cbn [follow]. evaluate. rewrite (eval_significand _ _ d), (eval_exponent _ _ d) by easy.
  advance. destruct (field_ranges d Hd) as (_ & Hexponent & _). now rewrite wrap32_small by lia.
Qed.

Lemma grain_range d : finite d -> (-1075 <= grain d <= 972)%Z.
Proof. apply field_ranges. Qed.

Lemma compareProduct_result x y z : finite x -> finite y -> finite z -> exists excess,
  execute Directed_compareProduct [Double x; Double y; Double z] = Returned (Long excess) /\
  signals excess (gap x y z).
Proof.
  intros Hx Hy Hz. generalize (grain_range x Hx) (grain_range y Hy) (grain_range z Hz).
  intros Hgx Hgy Hgz. run Directed_compareProduct. rewrite !grain_result by assumption. advance.
  rewrite (wrap32_small (_ - _)), wrap32_small, !inUnits_result by (assumption || lia). advance.
  eexists. split; [reflexivity|]. set (unit := Z.min _ _). unfold gap. rewrite <- Rabs_mult.
  rewrite (in_units_correct z (unit + grain y)) by (assumption || lia).
  replace (real x * real y) with (dyadic (in_units x unit * in_units y (grain y)) (unit + grain y)).
  - apply signals_comparison.
  - rewrite dyadic_product, <- !in_units_correct; (assumption || reflexivity || lia).
Qed.

Lemma compareSum_result x y z : finite x -> finite y -> finite z -> exists excess,
  execute Directed_compareSum [Double x; Double y; Double z] = Returned (Long excess) /\
  signals excess (Rabs (real x + real y) - Rabs (real z)).
Proof.
  intros Hx Hy Hz. generalize (grain_range x Hx) (grain_range y Hy) (grain_range z Hz).
  intros Hgx Hgy Hgz. run Directed_compareSum. rewrite !grain_result by assumption. advance.
  rewrite !inUnits_result by (assumption || lia). advance.
  eexists. split; [reflexivity|]. set (unit := Z.min _ _).
  rewrite (in_units_correct x unit), (in_units_correct y unit), (in_units_correct z unit)
    by (assumption || lia).
  unfold dyadic at 1 2. rewrite <- Rmult_plus_distr_r, <- plus_IZR. apply signals_comparison.
Qed.

(** The quick comparison. *)

Lemma storedExponent_result d : finite d ->
  execute Directed_storedExponent [Double d] = Returned (Int (biased d)).
Proof.
  intros [Hraw _]%decode. unfold biased.
  rewrite <- (eval_field [Double d] (bits_expr (Arg 0)) _ Hraw), (tree_of_correct always).
  now replace (tree_of _ _ _) with (Answer (biased_expr (Arg 0))) by by_evaluation.
Qed.

Lemma normalSignificand_result d : finite d ->
  execute Directed_normalSignificand [Double d] = Returned (Long (normal_significand d)).
Proof.
  intros [Hraw _]%decode. run Directed_normalSignificand. rewrite Hraw. simplify.
  now rewrite (land_mask _ 52), wrap64_small by (reflexivity || div_lia).
Qed.

Lemma residual_result x y z : normal x -> normal y -> normal z ->
  execute Directed_residual [Double x; Double y; Double z] = Returned (Long (residual x y z)).
Proof.
  intros [Hx _] [Hy _] [Hz _]. run Directed_residual.
  rewrite !storedExponent_result, !normalSignificand_result by assumption. advance.
  assert (Hrange : forall d, (0 <= biased d < 2 ^ 11)%Z) by (intros d; now apply Z.mod_pos_bound).
  generalize (Hrange x) (Hrange y) (Hrange z). intros Hbx Hby Hbz.
  rewrite wrap64_sub.
  now rewrite (wrap32_small (biased z - _)), (wrap32_small (_ - _)), wrap32_small by lia.
Qed.

(** The slow paths are right for all numbers, so a failed test need tell nothing. *)
Definition ensures (P : Prop) (result : outcome) :=
  P /\ result = Returned (Int 1) \/ result = Returned (Int 0).

Lemma isNormal_result d : ensures (normal d) (execute Directed_isNormal [Double d]).
Proof.
  run Directed_isNormal. destruct (is_finite d) eqn:Hd; advance; [|destruct (_ <? _)%Z; now right].
  destruct (power_of_two (-1022)) as (Hleast & Hvalue & _); [lia|].
  rewrite dcmp_real, abs_real, Hvalue by (now try apply abs_finite).
  destruct (Rcompare_spec (Rabs (real d)) (pow2 (-1022))); [now right | left ..];
    repeat split; (assumption || lra).
Qed.

Lemma areNormal_result x y z : ensures (normal x /\ normal y /\ normal z)
  (execute Directed_areNormal [Double x; Double y; Double z]).
Proof.
  run Directed_areNormal.
  destruct (isNormal_result x) as [[Hx ->]| ->]; [|now right].
  destruct (isNormal_result y) as [[Hy ->]| ->]; [|now right].
  destruct (isNormal_result z) as [[Hz ->]| ->]; [now left | now right].
Qed.

(** Sums. *)

Lemma addUpNearOverflow_result a b A B : a ≈ A -> b ≈ B ->
  (A = Top -> B <> Bottom) -> (A = Bottom -> B <> Top) ->
  gives up (eadd A B) (execute Directed_addUpNearOverflow [Double a; Double b; Double (a ⊕ b)]).
Proof.
  intros Ha Hb Htop Hbottom. run Directed_addUpNearOverflow.
  assert (Hinfinite := denotes_infinite_sum a b A B Ha Hb).
  destruct (is_finite a) eqn:Fa; [destruct (is_finite b) eqn:Fb|]; advance;
    [|now apply gives_up, rounds_up_exact, Hinfinite ..].
  rewrite (finite_denotes a A Ha Fa), (finite_denotes b B Hb Fb).
  assert (Hrounded := rounded_sum a b Fa Fb). destruct (is_finite (a ⊕ b)) eqn:Fsum; advance.
  - destruct (compareSum_result a b _ Fa Fb Fsum) as (excess & -> & Hexcess).
    now apply roundUp_result, corrects_finite.
  - now apply roundUp_result, corrects_overflow.
Qed.

Lemma addUp_result : adds up Directed_addUp.
Proof.
  intros a b A B Ha Hb Htop Hbottom. run Directed_addUp. fold (sum_error a b).
  destruct (is_finite (sum_error a b)) eqn:Herror; advance; [|now apply addUpNearOverflow_result].
  destruct (sum_rounds_up a b Herror) as (Fa & Fb & Fsum & Fflipped & Hup%gives_up).
  rewrite (finite_denotes a A Ha Fa), (finite_denotes b B Hb Fb).
  set (flipped := _ ⊖ sum_error a b) in *. destruct (decode _ Fflipped) as (_ & Hrange & _).
  destruct (sign_mask _ _ (denotes_finite _ Fflipped)) as [-> Hflipped].
  destruct (sign_mask _ _ (denotes_finite _ Fsum)) as [-> Hmask]. advance.
  change (63 mod 64)%Z with 63%Z. rewrite Hmask, top_bit by exact Hrange.
  replace (bits flipped <? 0)%Z with (Bsign flipped)
    by (destruct (Bsign flipped); cbn [Z.b2z] in Hflipped; div_lia).
  unfold stepped in Hup. now destruct (Bsign flipped), (Bsign (a ⊕ b)).
Qed.

Lemma addDown_result : adds down Directed_addDown.
Proof.
  intros a b A B Ha%denotes_opp Hb%denotes_opp Htop Hbottom. run Directed_addDown.
  destruct (addUp_result _ _ _ _ Ha Hb) as (d & U & -> & Hd & Hup);
    [destruct A, B; now intuition ..|].
  rewrite eadd_opp in Hup. now apply (gives_down _ d U).
Qed.

(** Products. *)

Lemma multiplyUp_result : multiplies up Directed_multiplyUp.
Proof.
  intros a b A B Ha Hb. run Directed_multiplyUp.
  destruct (areNormal_result a b (a ⊗ b)) as [[(Na & Nb & Nproduct) ->]| ->]; advance.
  { assert (Fa := proj1 Na). assert (Fb := proj1 Nb).
    rewrite (finite_denotes a A Ha Fa), (finite_denotes b B Hb Fb), residual_result by assumption.
    apply roundUp_result, product_corrects, residual_signals; try apply Nproduct; try assumption.
    now apply product_close. }
  destruct (zero_test a A Ha) as [[-> ->]|[Hleft ->]]; advance.
  { rewrite emul_zero. apply gives_up, rounds_up_exact, denotes_zero. }
  destruct (zero_test b B Hb) as [[-> ->]|[Hright ->]]; advance.
  { rewrite emul_comm, emul_zero. apply gives_up, rounds_up_exact, denotes_zero. }
  assert (Hinfinite := denotes_infinite_product a b A B Ha Hb Hleft Hright).
  destruct (is_finite a) eqn:Fa; [destruct (is_finite b) eqn:Fb|]; advance;
    [|now apply gives_up, rounds_up_exact, Hinfinite ..].
  rewrite (finite_denotes a A Ha Fa), (finite_denotes b B Hb Fb).
  destruct (is_finite (a ⊗ b)) eqn:Fproduct; advance.
  - destruct (compareProduct_result a b _ Fa Fb Fproduct) as (excess & -> & Hexcess).
    now apply roundUp_result, product_corrects.
  - apply roundUp_result, corrects_overflow; [now apply rounded_product | exact Fproduct].
Qed.

Lemma multiplyDown_result : multiplies down Directed_multiplyDown.
Proof.
  intros a b A B Ha%denotes_opp Hb. run Directed_multiplyDown.
  destruct (multiplyUp_result _ _ _ _ Ha Hb) as (d & U & -> & Hd & Hup).
  rewrite emul_opp in Hup. now apply (gives_down _ d U).
Qed.

(** Quotients. *)

Lemma divideUp_result : divides up Directed_divideUp.
Proof.
  intros a b A B Ha Hb Hsign. run Directed_divideUp.
  destruct (areNormal_result a b (ddiv a b)) as [[(Na & Nb & Nquotient) ->]| ->]; advance.
  { assert (Fa := proj1 Na). assert (Fb := proj1 Nb).
    rewrite (finite_denotes a A Ha Fa), (finite_denotes b B Hb Fb), residual_result in * by easy.
    assert (Hpositive : 0 < real b).
    { rewrite <- (Rabs_pos_eq _ Hsign). eapply Rlt_le_trans; [apply bpow_gt_0 | apply Nb]. }
    cbn [einv]. rewrite Rcompare_Gt by exact Hpositive.
    apply roundUp_result, quotient_corrects, residual_signals; try apply Nquotient; try assumption.
    now apply quotient_close. }
  destruct (zero_test a A Ha) as [[-> ->]|[Hleft ->]]; advance.
  { rewrite emul_zero. apply gives_up, rounds_up_exact, denotes_zero. }
  rewrite (denotes_is_finite b B Hb). destruct B as [y| |]; [|advance | easy].
  2: rewrite emul_comm, emul_zero; apply gives_up, rounds_up_exact, denotes_zero.
  assert (Hendless : gives up (emul A Top) (Returned (Double (a ⊗ nearest_double 1 1024)))).
  { apply gives_up, rounds_up_exact, denotes_infinite_product; auto using denotes_top; [easy|].
    rewrite denotes_top. apply andb_false_r. }
  destruct (zero_test b _ Hb) as [[-> ->]|[Hright ->]]; advance; cbn [einv].
  { now rewrite Rcompare_Eq. }
  assert (Hpositive : 0 < y) by (destruct Hsign; congruence). destruct Hb as [Fb <-].
  rewrite Rcompare_Gt, (denotes_is_finite a A Ha) by exact Hpositive.
  destruct A as [x| |]; advance; cbn [emul];
    [|now rewrite Rcompare_Gt by now apply Rinv_0_lt_compat ..].
  destruct Ha as [Fa <-]. destruct (is_finite (ddiv a b)) eqn:Fquotient; advance.
  - destruct (compareProduct_result _ b a Fquotient Fb Fa) as (excess & -> & Hexcess).
    now apply roundUp_result, quotient_corrects.
  - apply roundUp_result, corrects_overflow; [now apply rounded_quotient | exact Fquotient].
Qed.

Lemma divideDown_result : divides down Directed_divideDown.
Proof.
  intros a b A B Ha%denotes_opp Hb Hsign. run Directed_divideDown.
  destruct (divideUp_result _ _ _ _ Ha Hb Hsign) as (d & U & -> & Hd & Hup).
  rewrite emul_opp in Hup. now apply (gives_down _ d U).
Qed.

(** Roots. *)

Lemma rootExcess_result a A : a ≈ A -> Fin 0 ≤ A -> exists excess,
  execute Directed_rootExcess [Double a; Double (dsqrt a)] = Returned (Long excess) /\
  corrects_root A (dsqrt a) excess.
Proof.
  intros Ha Hsign. run Directed_rootExcess. destruct (isNormal_result a) as [[Na ->]| ->]; advance.
  { rewrite (finite_denotes a A Ha (proj1 Na)) in *. destruct (root_close a Na Hsign).
    rewrite residual_result by assumption. eexists. split; [reflexivity|].
    apply root_corrects, residual_signals; assumption || apply Na. }
  destruct (zero_test a A Ha) as [[Hzero ->]|[_ ->]]; advance; [eauto using root_exact|].
  rewrite (denotes_is_finite a A Ha).
  destruct A as [x| |]; advance; [|eauto using root_exact | easy].
  destruct Ha as [Fa <-], (rounded_root a Fa Hsign) as [_ Froot].
  destruct (compareProduct_result _ _ a Froot Froot Fa) as (excess & -> & Hexcess).
  eexists. split; [reflexivity | now apply root_corrects].
Qed.

Lemma sqrtUp_result : takes_root up Directed_sqrtUp.
Proof.
  intros a A Ha Hsign. run Directed_sqrtUp.
  destruct (rootExcess_result a A Ha Hsign) as (excess & -> & Hcorrects & _).
  now apply roundUp_result.
Qed.

Lemma sqrtDown_result : takes_root down Directed_sqrtDown.
Proof.
  intros a A Ha Hsign. run Directed_sqrtDown.
  destruct (rootExcess_result a A Ha Hsign) as (excess & -> & _ & Hcorrects).
  destruct (roundUp_result _ _ _ Hcorrects) as (d & U & -> & Hd & Hup).
  now apply (gives_down _ d U).
Qed.

(** On finite doubles, each pair of methods gives the nearest bounds of the exact result. *)
Theorem directed_rounding (a b : double) : finite a -> finite b ->
  let bracket down up arguments (x : R) := exists l u,
    call down arguments = Returned (Double l) /\ call up arguments = Returned (Double u) /\
    hull (eq x) (Bounds l u) in
  bracket Directed_addDown Directed_addUp [a; b] (real a + real b) /\
  bracket Directed_multiplyDown Directed_multiplyUp [a; b] (real a * real b) /\
  (0 < real b -> bracket Directed_divideDown Directed_divideUp [a; b] (real a / real b)) /\
  (0 <= real a -> bracket Directed_sqrtDown Directed_sqrtUp [a] (sqrt (real a))).
Proof.
  intros Ha%denotes_finite Hb%denotes_finite bracket. repeat split; intros; apply gives_hull.
  - now apply (addDown_result _ _ _ _ Ha Hb).
  - now apply (addUp_result _ _ _ _ Ha Hb).
  - apply (multiplyDown_result _ _ _ _ Ha Hb).
  - apply (multiplyUp_result _ _ _ _ Ha Hb).
  - rewrite <- quotient_finite by assumption. apply (divideDown_result _ _ _ _ Ha Hb). now left.
  - rewrite <- quotient_finite by assumption. apply (divideUp_result _ _ _ _ Ha Hb). now left.
  - now apply (sqrtDown_result _ _ Ha).
  - now apply (sqrtUp_result _ _ Ha).
Qed.
