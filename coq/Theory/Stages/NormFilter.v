(** The filter that takes one magnitude for all axes: the Euclidean norm of the differences. It
    needs no ceiling, since it tests that the computed determinant is finite. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Stages.Trees Bound.Threshold.
Import ListNotations.
Local Open Scope R_scope.

Definition if_finite (e : fexpr) yes no :=
  Branch IfLt (Binary LCmp (magnitude_bits_expr (compile e)) (long (2047 * 2 ^ 52))) (int 0) yes no.

Lemma follow_if_finite xs e yes no : is_nan (value_of xs e) = false ->
  follow (map Double xs) (if_finite e yes no) =
  follow (map Double xs) (if is_finite (value_of xs e) then yes else no).
Proof.
  intros Hnumber. cbn [if_finite follow]. evaluate. destruct (is_finite _) eqn:Hfinite.
  - rewrite (eval_magnitude_bits _ _ _ (eval_compile xs e) Hfinite). evaluate.
    destruct (decode _ Hfinite) as (_ & _ & Hbiased & _). unfold biased in Hbiased.
    now rewrite (proj2 (Z.compare_lt_iff _ _)) by div_lia.
  - unfold magnitude_bits_expr, bits_expr. evaluate. rewrite eval_compile.
    now destruct (value_of xs e) as [|[]| |].
Qed.

Section NormFilter.
Variable c : certified.

(** The differences, vector by vector. *)
Variable vectors : list (list difference).
Variable k : constants.

Definition square_expr (d : difference) := FOp Times (leaf_expr d) (leaf_expr d).
Definition squares_expr :=
  FOp Plus (fsum (map (fun v => fsum (map square_expr v)) vectors)) (FConst 1 (2 * floor k)).

Fixpoint norm_factors (degree : nat) : list (fexpr * scale) :=
  match degree with
  | 0 => []
  | 1 => [(FSqrt squares_expr, [0])]
  | S (S lower) => (squares_expr, [0; 0]) :: norm_factors lower
  end%nat.

Definition norm_threshold := threshold_expr k (map fst (norm_factors (degree (poly c)))).

Definition norm_filter_tree : tree :=
  let det := poly_expr (poly c) in
  if_greater (FAbs det) norm_threshold (if_finite det (answer_sign det) give_up) give_up.

Definition norm_filter_suits : bool :=
  constants_suit c k && lists_differences c (concat vectors) && unweighted (concat vectors) &&
  (0 <? degree (poly c))%nat.

Hypothesis suits : norm_filter_suits = true.
Variable xs : list double.
Local Notation val := (value_of xs).
Local Notation det := (val (poly_expr (poly c))).

Let conditions : constants_suit c k = true /\ lists_differences c (concat vectors) = true /\
  unweighted (concat vectors) = true /\ (0 < degree (poly c))%nat.
Proof. unfold norm_filter_suits in suits. rewrite !andb_true_iff, Nat.ltb_lt in suits. tauto. Qed.

Let floor_range : (-511 <= floor k <= 0)%Z.
Proof. apply (constants_facts c k xs), conditions. Qed.

Lemma squares_above : unsigned (val squares_expr) /\
  below (nearest_double 1 (2 * floor k)) (val squares_expr) /\
  forall d, In d (concat vectors) -> below (val (square_expr d)) (val squares_expr).
Proof.
  assert (Hvector := fun v => fsum_above xs square_expr v (fun d => unsigned_mul _ _ eq_refl)).
  destruct (fsum_above xs _ vectors (fun v => proj1 (Hvector v))) as [Usum Hsum].
  destruct (power_of_two (2 * floor k)) as (_ & _ & Ufloor); [lia|].
  split; [now apply unsigned_add|]. split; [now apply below_add_right|].
  intros d (v & Hv & Hd)%in_concat. eapply below_trans; [apply (Hvector v), Hd|].
  eapply below_trans; [apply Hsum, Hv | now apply below_add_left].
Qed.

Let by_factor (P : fexpr * scale -> Prop) n :
  P (squares_expr, [0; 0]%nat) -> P (FSqrt squares_expr, [0%nat]) -> Forall P (norm_factors n).
Proof.
  intros Hsquares Hroot. revert n. fix induction 1.
  intros [|[|lower]]; repeat constructor; try assumption. apply induction.
Qed.

Let factors_length : forall n, length (flat_map snd (norm_factors n)) = n.
Proof. fix induction 1. intros [|[|lower]]; try reflexivity. cbn. now rewrite induction. Qed.

(** The norm, a little enlarged for the rounding of the squares. *)
Definition norm : R := sqrt (real (val squares_expr)) * (1 + 8 * roundoff).

(** |computed - exact| is at most the computed threshold, if both computations stay finite. *)
Theorem norm_filter_error_bound : finite det -> finite (val norm_threshold) ->
  Rabs (real det - determinant (poly c) xs) <= real (val norm_threshold).
Proof.
  intros Fdet Fthreshold. destruct conditions as (Hconstants & Hlisted & Hunweighted & Hdegree).
  assert (Fsquares : finite (val squares_expr)).
  { generalize (threshold_factors_finite k xs _ Fthreshold).
    destruct (degree (poly c)) as [|[|lower]];
      [lia | intros Hall; apply dsqrt_finite | intros Hall].
    - apply (Hall (FSqrt squares_expr)). now left.
    - apply Hall. now left. }
  destruct squares_above as (_ & [_ Hfloor]%(fun H => H Fsquares) & Hsquares).
  rewrite (proj1 (proj2 (power_of_two (2 * floor k) ltac:(lia)))) in Hfloor.
  assert (Hnormal := bpow_le radix2 (-1022) (2 * floor k) ltac:(lia)).
  assert (Hnormal' := bpow_le radix2 (-1022) (floor k) ltac:(lia)).
  assert (Hpositive := bpow_gt_0 radix2 (-1022)).
  assert (Hroot := sqrt_sqrt (real (val squares_expr)) ltac:(lra)).
  assert (Hroot_floor := sqrt_le_1_alt _ _ Hfloor). rewrite sqrt_bpow in Hroot_floor.
  apply (error_at_most_threshold c k xs Hconstants (fun _ => norm)); try assumption; unfold norm.
  - intros _. lra.
  - intros d s Hleaf. assert (Hd := lists_differences_correct c _ d Hlisted (in_map fst _ _ Hleaf)).
    rewrite product_constant, (leaf_scale_length _ _ _ (poly_homogeneous c) Hleaf).
    rewrite (unweighted_degree _ d Hunweighted Hd).
    destruct (Hsquares d Hd Fsquares) as [Fsquare Hle].
    change (val (square_expr d)) with (dmul (leaf xs d) (leaf xs d)) in Fsquare, Hle.
    apply dmul_finite in Fsquare as (_ & _ & Hsquare). rewrite Hsquare in Hle.
    set (x := real (leaf xs d)) in *.
    assert (Herror : Rabs (rnd (x * x) - x * x) <= roundoff * real (val squares_expr))
      by (apply rnd_error_by_result; [rewrite Rabs_pos_eq by (apply rnd_nonnegative; nra)|]; lra).
    apply Rabs_le_inv in Herror. apply Rabs_le. nra.
  - apply by_factor; (split; [easy|]); intros _; cbn [product fold_right]; [nra|].
    change (val (FSqrt squares_expr)) with (dsqrt (val squares_expr)). rewrite dsqrt_real.
    set (root := sqrt _) in *.
    assert (Herror : Rabs (rnd root - root) <= roundoff * root)
      by (apply rnd_error; [apply Rabs_le|]; lra).
    apply Rabs_le_inv in Herror. lra.
  - apply factors_length.
  - now rewrite !product_constant, factors_length.
Qed.

Hypothesis arity_matches : length xs = arity c.
Variable m : method.
Hypothesis m_shape : shape always m (arity c) = norm_filter_tree.

Let m_returns : call m xs =
  Returned (Int (if less (val norm_threshold) (Babs det) && is_finite det
                 then sign (determinant (poly c) xs) else uncertain)).
Proof.
  rewrite (call_shape always), arity_matches, m_shape. unfold norm_filter_tree.
  rewrite follow_if_greater. cbn [value_of]. destruct (less _ _) eqn:Hclear; [|reflexivity].
  rewrite follow_if_finite
    by (destruct det; try easy; now destruct (val norm_threshold) as [|[]| |]).
  destruct (is_finite det) eqn:Fdet; [|reflexivity].
  assert (Fthreshold : finite (val norm_threshold)).
  { eapply less_finite; [|exact Hclear]. apply (threshold_unsigned c); [apply conditions|].
    apply Forall_forall, Forall_map, by_factor; [|apply unsigned_sqrt]; apply squares_above. }
  apply follow_answer_sign with (val norm_threshold); auto using norm_filter_error_bound.
Qed.

Theorem norm_filter_sound_with : sound_filter m xs (determinant (poly c) xs).
Proof.
  unfold sound_filter, returns. rewrite m_returns.
  destruct (less _ _); [destruct (is_finite det) eqn:Fdet|]; [right | now left ..].
  split; [|reflexivity]. apply all_finite. rewrite arity_matches. now apply used_arguments_finite.
Qed.

Theorem norm_filter_answers : finite det -> finite (val norm_threshold) ->
  2 * real (val norm_threshold) < Rabs (determinant (poly c) xs) ->
  returns m xs (sign (determinant (poly c) xs)).
Proof.
  intros Fdet Fthreshold Hlarge. assert (Herror := norm_filter_error_bound Fdet Fthreshold).
  unfold returns.
  rewrite m_returns, Fdet, (proj2 (less_true _ _ Fthreshold (proj2 (abs_finite _) Fdet))); [easy|].
  rewrite abs_real. rewrite Rabs_minus_sym in Herror.
  generalize (Rabs_triang_inv (determinant (poly c) xs) (real det)). lra.
Qed.
End NormFilter.

Definition norm_filter_constants (t : tree) : constants :=
  match t with
  | Branch _ test _ _ _ => let (m, e) :=
    first_double test in Constants m e (snd (last_double test) / 2)
  | _ => Constants 0 0 0
  end.

(** A method is a sound filter if it has the shape, and the constants found in it are suitable. *)
Theorem norm_filter_sound c vectors m :
  let found := norm_filter_constants (shape always m (arity c)) in
  shape always m (arity c) = norm_filter_tree c vectors found ->
  norm_filter_suits c vectors found = true ->
  forall xs, length xs = arity c -> sound_filter m xs (determinant (poly c) xs).
Proof. intros found Hshape Hsuits xs Harity. eapply norm_filter_sound_with; eassumption. Qed.
