(** The filter whose threshold is computed once, from a bound that it checks on each difference. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Stages.Filter.
Import ListNotations.
Local Open Scope R_scope.

Section StaticFilter.
Variables (c : certified) (inputs : list difference) (k : constants) (ceiling : Z).

Definition static_bound_tree : tree :=
  let bound := FOp Plus (FAbs (FArg 0)) (FConst 1 (floor k)) in
  if_less bound (FConst 1 ceiling) (Answer (compile bound)) (Answer (compile (FConst 1 (floor k)))).

Definition static_threshold (bound : fexpr) :=
  threshold_expr k (map (fun _ => bound) (scale_of (poly c))).

Definition static_filter_tree : tree :=
  let det := poly_expr (poly c) in
  fold_right (fun d next => if_at_most (FAbs (leaf_expr d)) (FArg (arity c)) next give_up)
    (if_greater (FAbs det) (FArg (S (arity c))) (answer_sign det) give_up) inputs.

Definition static_filter_suits : bool :=
  constants_suit c k && ceiling_suits c ceiling && lists_differences c inputs && unweighted inputs.

Hypothesis suits : static_filter_suits = true.

Let conditions : constants_suit c k = true /\ lists_differences c inputs = true /\
  unweighted inputs = true /\
  (0 <= ceiling <= 1022 /\ ceiling <= safe_ceiling c /\
    ceiling * Z.of_nat (degree (poly c)) <= 1022)%Z.
Proof.
  unfold static_filter_suits, ceiling_suits in suits. rewrite !andb_true_iff, !Z.leb_le in suits.
  tauto.
Qed.

Definition usable (bound : double) := finite bound /\ pow2 (floor k) <= real bound <= pow2 ceiling.

Let bound_usable side : exists b, follow (map Double [side]) static_bound_tree =
  Returned (Double b) /\ usable b.
Proof.
  destruct conditions as (Hconstants%(constants_facts c k []) & _ & _ & Hceiling).
  destruct (power_of_two (floor k)) as (Ffloor & Hfloor & Ufloor); [lia|].
  destruct (power_of_two ceiling) as (Fceiling & Hpower & _); [lia|].
  unfold static_bound_tree. rewrite follow_if_less. cbn [follow]. rewrite !eval_compile.
  cbn [value_of on_doubles].
  destruct (less _ _) eqn:Hguard; (eexists; split; [reflexivity|]); unfold usable.
  - assert (Fbound := less_finite _ _ (unsigned_add _ _ (unsigned_abs _) Ufloor) Hguard).
    apply less_true in Hguard; try assumption.
    destruct (below_add_right _ _ (unsigned_abs _) Fbound) as [_ Habove].
    split; [exact Fbound | lra].
  - rewrite Hfloor. repeat split; [exact Ffloor | lra | apply bpow_le; lia].
Qed.

(** With every difference within a usable bound, |computed - exact| is at most the threshold. *)
Theorem static_filter_error_bound xs (bound : fexpr) :
  let det := value_of xs (poly_expr (poly c)) in
  let threshold := value_of xs (static_threshold bound) in
  usable (value_of xs bound) ->
  (forall d, In d inputs -> at_most (Babs (leaf xs d)) (value_of xs bound) = true) ->
  finite det /\ finite threshold /\ Rabs (real det - determinant (poly c) xs) <= real threshold.
Proof.
  intros det threshold (Fbound & Hfloor & Hbelow) Hinputs.
  destruct conditions as (Hconstants & Hlisted & Hunweighted & Hceiling).
  set (b := real (value_of xs bound)) in *.
  assert (Hleaves : forall d, In d (differences (poly c)) ->
            leaf_degree d = 1%nat /\ finite (leaf xs d) /\ Rabs (real (leaf xs d)) <= b).
  { intros d Hd%(lists_differences_correct c _ _ Hlisted).
    split; [now apply (unweighted_degree inputs)|].
    rewrite <- abs_finite, <- abs_real. apply at_most_finite; auto using unsigned_abs. }
  assert (Fdet : finite det).
  { apply no_overflow. intros d (-> & Fd & Hd)%Hleaves. split; [exact Fd|]. rewrite Z.mul_1_r.
    generalize (bpow_le radix2 ceiling (safe_ceiling c) ltac:(lia)). lra. }
  assert (Fthreshold : finite threshold)
    by (apply (threshold_at_most c k xs Hconstants (fun _ => b) (fun _ => Hfloor) (fun _ =>
      bound) ceiling); auto; lia).
  set (factors := map (fun g : nat => (bound, [g])) (scale_of (poly c))).
  assert (Hscales : flat_map snd factors = scale_of (poly c))
    by (unfold factors; clear; induction (scale_of (poly c)); cbn; congruence).
  generalize (error_at_most_threshold c k xs Hconstants (fun _ => b) (fun _ => Hfloor) factors).
  rewrite Hscales. unfold factors. rewrite map_map. intros [_ Herror]; try easy.
  - intros d s Hleaf.
    rewrite product_constant, (leaf_scale_length _ _ _ (poly_homogeneous c) Hleaf).
    destruct (Hleaves d (in_map fst _ _ Hleaf)) as (-> & _ & Hd). lra.
  - apply Forall_map, Forall_forall. intros g _. split; [easy|]. intros _.
    generalize (bpow_gt_0 radix2 (floor k)). cbn [product fold_right]. fold b. lra.
Qed.

Theorem static_filter_sound_with bound threshold filter :
  shape always bound 1 = static_bound_tree ->
  shape always threshold 1 = Answer (compile (static_threshold (FArg 0))) ->
  shape always filter (arity c + 2) = static_filter_tree ->
  forall xs det, length xs = arity c -> (forall more, determinant (poly c) (xs ++ more) = det) ->
  sound_static_filter bound threshold filter xs det.
Proof.
  intros Hbound Hthreshold Hfilter xs det Harity Hdet side.
  destruct (bound_usable side) as (b & Hb & Husable).
  set (t := value_of [b] (static_threshold (FArg 0))).
  exists b, t. unfold sound_filter, returns. rewrite !(call_shape always), app_length, Harity.
  cbn [length]. rewrite Hbound, Hthreshold, Hfilter, <- (Hdet [b; t]).
  split; [exact Hb|]. split; [cbn [follow]; now rewrite eval_compile|].
  set (all := xs ++ [b; t]).
  assert (value_of all (FArg (arity c)) = b /\ value_of all (FArg (S (arity c))) = t) as [Eb Et].
  { rewrite <- Harity. cbn. unfold argument, all. rewrite <- Nat.add_1_r, app_nth2_plus.
    now rewrite nth_middle. }
  assert (Esame : value_of all (static_threshold (FArg (arity c))) = t).
  { unfold t, static_threshold, threshold_expr.
    induction (scale_of (poly c)) as [|g s IH] using rev_ind; [easy|].
    rewrite !map_app, !fold_left_app. apply (f_equal2 dmul); assumption. }
  generalize (static_filter_error_bound all (FArg (arity c))). cbv zeta. rewrite Esame, Eb.
  intros Hbounded. specialize (Hbounded Husable). unfold static_filter_tree. revert Hbounded.
  generalize inputs. intros ds. induction ds as [|d ds IH]; intros Hbounded; cbn [fold_right].
  - destruct Hbounded as (Fdet & Ft & Herror); [easy|]. rewrite follow_if_greater, Et.
    destruct (less _ _) eqn:Hclear; [right | now left].
    split; [|now apply follow_answer_sign with t].
    apply Forall_app. split; [|repeat constructor; [apply Husable | exact Ft]].
    apply all_finite. intros i Hi. unfold argument. rewrite <- (app_nth1 _ [b; t]) by exact Hi.
    apply (used_arguments_finite all c Fdet). lia.
  - rewrite follow_if_at_most, Eb. destruct (at_most _ _) eqn:Hd; [|now left].
    apply IH. intros Hds. apply Hbounded. intros e [<-|He]; auto.
Qed.
End StaticFilter.

Definition static_filter_constants (bound threshold : method) : constants * Z :=
  match shape always bound 1, shape always threshold 1 with
  | Branch _ guard _ _ _, Answer product =>
    let (m, e) := first_double product in
    (Constants m e (snd (first_double guard)), snd (last_double guard))
  | _, _ => (Constants 0 0 0, 0%Z)
  end.

(** Three methods are a sound static filter if they have the shapes, with suitable constants. *)
Definition static_filter_sound c inputs bound threshold filter :=
  let found := static_filter_constants bound threshold in
  fun suits => static_filter_sound_with c inputs (fst found)
    (snd found) suits bound threshold filter.
