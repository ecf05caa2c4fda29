(** The filter without a branch, for vector instructions. It ends in a quotient that is the sign
    if the determinant is clear of the threshold, and otherwise is no number between -1 and 1. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN Mult_error.
From Plumbline Require Export Stages.Filter.
Import ListNotations.
Local Open Scope R_scope.

(** The code writes some sums as a - -b, which the JIT compiler vectorises more reliably. *)
Fixpoint with_sums (e : expr) : expr :=
  match e with
  | Binary op a b =>
    match op, with_sums b with
    | DSub, Unary DNeg term => Binary DAdd (with_sums a) term
    | _, other => Binary op (with_sums a) other
    end
  | Unary op a => Unary op (with_sums a)
  | _ => e
  end.

Lemma dsub_opposite a b : dsub a (Bopp b) = dadd a b.
Proof. now destruct a as [[]|[]| |], b as [[]|[]| |[]]. Qed.

Lemma eval_with_sums env e : eval env (with_sums e) = eval env e.
Proof.
  induction e as [| |op a IH|op a IHa b IHb|]; try reflexivity; cbn [with_sums eval].
  - now rewrite IH.
  - rewrite <- IHa, <- IHb. destruct op; try reflexivity.
    destruct (with_sums b) as [| |[] term| |]; try reflexivity. cbn [eval].
    destruct (eval env (with_sums a)), (eval env term); try reflexivity.
    cbn [apply_unary apply_binary]. now rewrite dsub_opposite.
Qed.

Lemma rnd_twice (d : double) : rnd (real d + real d) = 2 * real d.
Proof.
  replace (2 * real d) with (real d * pow2 1) by (cbn; lra).
  replace (real d + real d) with (real d * pow2 1) by (cbn; lra).
  apply round_generic; [typeclasses eauto|].
  apply mult_bpow_pos_exact_FLT; [apply (generic_format_B2R 53 1024) | lia].
Qed.

Lemma rnd_small_integer z : (Z.abs z < 2 ^ 53)%Z -> rnd (IZR z) = IZR z.
Proof. intros [_ <-]%nearest_double_int. apply rnd_real. Qed.

Lemma ddiv_cases a b : finite a -> real b <> 0 ->
  if Rlt_bool (Rabs (rnd (real a / real b))) (pow2 1024)
  then finite (ddiv a b) /\ real (ddiv a b) = rnd (real a / real b)
  else ~ finite (ddiv a b).
Proof.
  intros Fa Hb. generalize (Bdiv_correct 53 1024 _ _ mode_NE a b Hb). rewrite Fa.
  change (round radix2 _ (round_mode _)) with rnd. unfold real. destruct (Rlt_bool _ _).
  - intros Hcorrect. split; apply Hcorrect.
  - apply overflow_not_finite.
Qed.

Lemma ddiv_finite a b : finite (ddiv a b) -> finite a /\ (finite b -> real b <> 0).
Proof.
  destruct b as [| | |negative m e Hb], a; try easy; intros _; (split; [easy|]); intros _;
    apply F2R_neq_0; now destruct negative.
Qed.

Lemma rnd_quotient x y : y <> 0 -> rnd (x / y) = IZR (sign y) * rnd (x / Rabs y).
Proof.
  intros Hy. destruct (sign_cases y) as [[Hsign ->]|[[Hsign _]|[Hsign ->]]]; [|easy|].
  - rewrite Rabs_left by exact Hsign. replace (x / - y) with (- (x / y)) by now field.
    rewrite round_NE_opp. ring.
  - rewrite Rabs_pos_eq by lra. ring.
Qed.

(** The decision, as BatchSign.of computes it. *)
Section Decision.
Variables value threshold : double.

Let shortfall := threshold ⊕ threshold ⊖ Babs value.
Let numerator := Babs value ⊕ (shortfall ⊕ Babs shortfall).
Definition decision := ddiv numerator value.

Let numerator_finite : finite numerator ->
  finite value /\ finite threshold /\ Rabs (real value) <= real numerator /\
  (Rabs (real value) <= real threshold -> 2 * Rabs (real value) <= real numerator).
Proof.
  unfold numerator. intros (Fsize & (Fshortfall & _ & Hexcess)%dadd_finite & ->)%dadd_finite.
  apply (operation_finite Minus) in Fshortfall
    as ((Fthreshold & _ & Htwice)%dadd_finite & _ & Hshortfall).
  cbn [on_doubles on_reals] in Hshortfall. fold shortfall in Hshortfall.
  rewrite Htwice, rnd_twice in Hshortfall.
  rewrite Hexcess, <- (abs_real value), (abs_real shortfall).
  assert (Habs := Rabs_pos (real shortfall)). assert (Hopposite := Rle_abs (- real shortfall)).
  rewrite Rabs_Ropp in Hopposite.
  repeat split; [now apply abs_finite | exact Fthreshold | |].
  - rewrite <- (rnd_real (Babs value)) at 1. apply rnd_le.
    generalize (rnd_nonnegative (real shortfall + Rabs (real shortfall))). lra.
  - intros Hwithin. rewrite <- rnd_twice. apply rnd_le, Rplus_le_compat_l.
    assert (Hlarge : real (Babs value) <= real shortfall)
      by (rewrite Hshortfall; rewrite <- (rnd_real (Babs value)) at 1; apply rnd_le; lra).
    rewrite <- (rnd_real (Babs value)). apply rnd_le. lra.
Qed.

(** A finite decision is beyond 1 in magnitude, or is the sign of a value beyond the threshold. *)
Lemma decision_sound : finite decision ->
  1 < Rabs (real decision) \/
  finite value /\ finite threshold /\ real threshold < Rabs (real value) /\
  real decision = IZR (sign (real value)).
Proof.
  intros Fdecision. destruct (ddiv_finite _ _ Fdecision) as [Fnumerator Hnonzero].
  destruct (numerator_finite Fnumerator) as (Fvalue & Fthreshold & Honce & Htwice).
  specialize (Hnonzero Fvalue). generalize (ddiv_cases _ _ Fnumerator Hnonzero). fold decision.
  destruct (Rlt_bool _ _); [intros [_ ->] | easy]. rewrite rnd_quotient by exact Hnonzero.
  set (ratio := rnd _).
  assert (Hratio : forall z, (Z.abs z < 2 ^ 53)%Z -> IZR z * Rabs (real value) <= real numerator ->
    IZR z <= ratio).
  { intros z Hz Hle. rewrite <- (rnd_small_integer z Hz). apply rnd_le.
    assert (Hsize := Rabs_pos_lt _ Hnonzero). apply Rmult_le_reg_r with (1 := Hsize).
    unfold Rdiv. rewrite Rmult_assoc, Rinv_l; lra. }
  destruct (Hratio 1%Z eq_refl ltac:(lra)) as [Habove|Hone]; [left | right].
  - destruct (sign_cases (real value)) as [[_ ->]|[[Hzero _]|[_ ->]]];
      [rewrite Rabs_left | easy | rewrite Rabs_pos_eq]; lra.
  - repeat split; [assumption .. | | rewrite <- Hone; ring].
    apply Rnot_le_lt. intros Hdouble%Htwice%(Hratio 2%Z eq_refl). lra.
Qed.

(** A value beyond twice the threshold gets its sign: the shortfall cancels exactly. *)
Lemma decision_answers : finite value -> finite threshold ->
  0 <= 2 * real threshold < Rabs (real value) ->
  finite decision /\ real decision = IZR (sign (real value)).
Proof.
  intros Fvalue Fthreshold Hclear. assert (Fsize := proj2 (abs_finite value) Fvalue).
  assert (Hsize := abs_real value).
  assert (Hsmall : forall o a b, finite a -> finite b ->
            Rabs (on_reals o (real a) (real b)) <= Rabs (real value) ->
            finite (on_doubles o a b) /\
            real (on_doubles o a b) = rnd (on_reals o (real a) (real b))).
  { intros o a b Fa Fb Hle. generalize (operation_cases o a b Fa Fb). cbv zeta.
    rewrite Rlt_bool_true; [easy|].
    apply Rle_lt_trans with (Rabs (real value)); [|apply abs_B2R_lt_emax].
    apply abs_round_le_generic; try typeclasses eauto; [|exact Hle].
    apply generic_format_abs, (generic_format_B2R 53 1024). }
  destruct (Hsmall Plus threshold threshold) as [Ftwice Htwice]; try assumption;
    cbn [on_doubles on_reals] in *; [apply Rabs_le; lra|]. rewrite rnd_twice in Htwice.
  destruct (Hsmall Minus _ _ Ftwice Fsize) as [Fshortfall Hshortfall];
    cbn [on_doubles on_reals] in *; [apply Rabs_le; lra|]. fold shortfall in Fshortfall, Hshortfall.
  assert (Hcancels : real shortfall + real (Babs shortfall) = 0).
  { rewrite abs_real, Rabs_left1; [lra|]. rewrite Hshortfall, <- rnd_0. apply rnd_le. lra. }
  destruct (Hsmall Plus _ _ Fshortfall (proj2 (abs_finite _) Fshortfall)) as [Fexcess Hexcess];
    cbn [on_doubles on_reals] in *; [apply Rabs_le; lra|]. rewrite Hcancels, rnd_0 in Hexcess.
  destruct (Hsmall Plus _ _ Fsize Fexcess) as [Fnumerator Hnumerator];
    cbn [on_doubles on_reals] in *; [apply Rabs_le; lra|]. fold numerator in Fnumerator, Hnumerator.
  rewrite Hexcess, Rplus_0_r, rnd_real, Hsize in Hnumerator.
  assert (Hnonzero : real value <> 0) by (intros Hzero; rewrite Hzero, Rabs_R0 in Hclear; lra).
  generalize (ddiv_cases _ _ Fnumerator Hnonzero).
  rewrite rnd_quotient, Hnumerator by exact Hnonzero.
  unfold Rdiv. rewrite Rinv_r, (rnd_small_integer 1), Rmult_1_r, Rlt_bool_true;
    [easy | | easy | lra].
  apply Rle_lt_trans with (pow2 0); [|now apply bpow_lt]. apply Rabs_le. cbn [bpow].
  destruct (sign_cases (real value)) as [[_ ->]|[[_ ->]|[_ ->]]]; lra.
Qed.
End Decision.

Definition returned_expr (m : method) (arity : nat) : option expr :=
  match shape always m arity with Answer e => Some (with_sums e) | _ => None end.

Section BatchFilter.
Variables (c : certified) (inputs : list difference) (k : constants).

Let term (d : option difference) :=
  match d with Some d => FAbs (leaf_expr d) | None => FConst 1 (floor k) end.

(** The floor and the sizes of all differences, summed. Those of the last point come last. *)
Definition batch_bound := fsum (map term (None :: map Some inputs)).
Definition batch_threshold := threshold_expr k (map (fun _ => batch_bound) (scale_of (poly c))).

Definition batch_filter_expr : expr :=
  let size := FAbs (poly_expr (poly c)) in
  let shortfall := FOp Minus (FOp Plus batch_threshold batch_threshold) size in
  Binary DDiv (compile (FOp Plus size (FOp Plus shortfall (FAbs shortfall))))
    (compile (poly_expr (poly c))).

Definition batch_filter_suits : bool :=
  constants_suit c k && lists_differences c inputs && unweighted inputs &&
  (0 <? degree (poly c))%nat.

Hypothesis suits : batch_filter_suits = true.
Variable xs : list double.
Local Notation val := (value_of xs).
Local Notation det := (val (poly_expr (poly c))).
Local Notation exact_det := (determinant (poly c) xs).
Local Notation bound := (val batch_bound).

Let conditions : constants_suit c k = true /\ lists_differences c inputs = true /\
  unweighted inputs = true /\ (0 < degree (poly c))%nat.
Proof. unfold batch_filter_suits in suits. rewrite !andb_true_iff, Nat.ltb_lt in suits. tauto. Qed.

Let bound_covers : unsigned bound /\
  (finite bound -> pow2 (floor k) <= real bound /\ forall d, In d (differences (poly c)) ->
     leaf_degree d = 1%nat /\ finite (leaf xs d) /\ Rabs (real (leaf xs d)) <= real bound).
Proof.
  destruct conditions
    as ((_ & _ & _ & Hrange)%(constants_facts c k xs) & Hlisted & Hunweighted & _).
  destruct (power_of_two (floor k)) as (_ & Hpower & Ufloor); [lia|].
  destruct (fsum_above xs term (None :: map Some inputs)) as [Ubound Hterms];
    [intros [d|]; [apply unsigned_abs | exact Ufloor]|].
  split; [exact Ubound|]. intros Fbound. split.
  - rewrite <- Hpower. apply (Hterms None); [now left | exact Fbound].
  - intros d Hd%(lists_differences_correct c _ _ Hlisted).
    split; [now apply (unweighted_degree inputs)|].
    rewrite <- abs_finite, <- abs_real.
    apply (Hterms (Some d)); [right; now apply in_map | exact Fbound].
Qed.

(** |computed - exact| is at most the computed threshold, if both computations stay finite. *)
Theorem batch_filter_error_bound : finite det -> finite (val batch_threshold) ->
  Rabs (real det - exact_det) <= real (val batch_threshold).
Proof.
  intros Fdet Fthreshold. destruct conditions as (Hconstants & _ & _ & Hdegree).
  destruct (proj2 bound_covers) as [Hfloor Hleaves].
  { apply (threshold_factors_finite k xs _ Fthreshold). unfold degree in Hdegree.
    destruct (scale_of (poly c)); [easy | now left]. }
  set (b := real bound) in *.
  set (factors := map (fun g : nat => (batch_bound, [g])) (scale_of (poly c))).
  assert (Hscales : flat_map snd factors = scale_of (poly c))
    by (unfold factors; clear; induction (scale_of (poly c)); cbn [map flat_map snd app];
      congruence).
  generalize (error_at_most_threshold c k xs Hconstants (fun _ => b) (fun _ => Hfloor) factors).
  rewrite Hscales. unfold factors. rewrite map_map. intros [_ Herror]; try easy.
  - intros d s Hleaf.
    rewrite product_constant, (leaf_scale_length _ _ _ (poly_homogeneous c) Hleaf).
    destruct (Hleaves d (in_map fst _ _ Hleaf)) as (-> & _ & Hd). lra.
  - apply Forall_map, Forall_forall. intros g _. split; [easy|]. intros _.
    generalize (bpow_gt_0 radix2 (floor k)). cbn [product fold_right]. fold b. lra.
Qed.

(** Below the ceiling nothing overflows, and the threshold is close to its exact value. *)
Let in_range ceiling : ceiling_suits c ceiling = true ->
  less bound (nearest_double 1 ceiling) = true ->
  finite det /\ finite (val batch_threshold) /\
  3 * real (val batch_threshold) <= 4 * (delta k * real bound ^ degree (poly c)).
Proof.
  unfold ceiling_suits. rewrite !andb_true_iff, !Z.leb_le. intros Hceiling Hguard.
  assert (Hconstants := proj1 conditions).
  destruct (power_of_two ceiling) as (Fceiling & Hpower & _); [lia|].
  assert (Fbound := less_finite _ _ (proj1 bound_covers) Hguard).
  apply less_true in Hguard; try assumption.
  destruct (proj2 bound_covers Fbound) as [Hfloor Hleaves].
  destruct (threshold_at_most c k xs Hconstants (fun _ => real bound) (fun _ => Hfloor)
              (fun _ => batch_bound) ceiling (scale_of (poly c))) as [Fthreshold Hthreshold];
    [easy | intros _; lra | lia | apply le_n |].
  repeat split; [|exact Fthreshold|].
  - apply no_overflow. intros d (-> & Fd & Hd)%Hleaves. split; [exact Fd|]. rewrite Z.mul_1_r.
    generalize (bpow_le radix2 ceiling (safe_ceiling c) ltac:(lia)). lra.
  - rewrite product_constant in Hthreshold. fold batch_threshold (degree (poly c)) in Hthreshold.
    destruct (constants_facts c k xs Hconstants) as (_ & _ & _ & _ & _ & Hdegree%IZR_le).
    rewrite <- INR_IZR_INZ in Hdegree. generalize (pos_INR (degree (poly c))).
    set (exact_threshold := delta k * _) in *. nra.
Qed.

Hypothesis arity_matches : length xs = arity c.
Variable m : method.
Hypothesis m_shape : returned_expr m (arity c) = Some batch_filter_expr.

Let m_returns : call m xs = Returned (Double (decision det (val batch_threshold))).
Proof.
  rewrite (call_shape always), arity_matches. revert m_shape. unfold returned_expr.
  destruct (shape _ _ _) as [e| | | | |]; try discriminate. intros Hsame.
  cbn [follow]. rewrite <- eval_with_sums. replace (with_sums e) with batch_filter_expr
    by congruence.
  unfold batch_filter_expr. cbn [eval]. now rewrite !eval_compile.
Qed.

Theorem batch_filter_sound_with : exists result, call m xs = Returned (Double result) /\
  (finite result -> Rabs (real result) <= 1 ->
   Forall finite xs /\ exact_det <> 0 /\ real result = IZR (sign exact_det)).
Proof.
  eexists. split; [exact m_returns|].
  intros [Hbeyond|(Fdet & Fthreshold & Hclear & Hsign)]%decision_sound Hunit; [lra|].
  assert (Herror := batch_filter_error_bound Fdet Fthreshold). repeat split.
  - apply all_finite. rewrite arity_matches. now apply used_arguments_finite.
  - intros Hzero. rewrite Hzero, Rminus_0_r in Herror. lra.
  - rewrite Hsign. f_equal. apply sign_of_close. lra.
Qed.

Theorem batch_filter_answers ceiling : ceiling_suits c ceiling = true ->
  less bound (nearest_double 1 ceiling) = true ->
  4 * (delta k * real bound ^ degree (poly c)) < Rabs exact_det ->
  exists result, call m xs = Returned (Double result) /\ finite result /\
  real result = IZR (sign exact_det).
Proof.
  intros Hceiling (Fdet & Fthreshold & Hthreshold)%(in_range _ Hceiling) Hlarge.
  eexists. split; [exact m_returns|].
  assert (Herror := batch_filter_error_bound Fdet Fthreshold).
  assert (Hpositive := Rabs_pos (real det - exact_det)).
  assert (Htriangle := Rabs_triang_inv exact_det (real det)). rewrite Rabs_minus_sym in Htriangle.
  rewrite <- (sign_of_close (real det) exact_det) by lra.
  apply decision_answers; (assumption || lra).
Qed.
End BatchFilter.

(** DELTA is the first constant of the expression, and FLOOR the last. *)
Definition batch_filter_constants (returned : option expr) : constants :=
  match returned with
  | Some e => Constants (fst (first_double e)) (snd (first_double e)) (snd (last_double e))
  | None => Constants 0 0 0
  end.

(** A method is a sound batch filter if it has the shape, and the constants found in it are
    suitable. *)
Definition batch_filter_sound c inputs m :=
  fun suits xs arity_matches => batch_filter_sound_with c inputs
    (batch_filter_constants (returned_expr m (arity c))) suits xs arity_matches m.
