(** The semi-static filter: any method of this shape, with suitable constants, is sound, and answers
    whenever the determinant is well above the threshold. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Stages.Trees Bound.Threshold.
Import ListNotations.
Local Open Scope R_scope.

Section Filter.
Variable c : certified.

(** The differences, axis by axis. Magnitude g bounds axis g, and any later one bounds them all. *)
Variable axes : list (list difference).
Variables (k : constants) (ceiling : Z).

Definition is_weight (axis : list difference) := existsb squared axis.
Definition sum_expr (axis : list difference) := fsum (map (fun d => FAbs (leaf_expr d)) axis).
Definition size_expr axis :=
  if is_weight axis then FSqrt (FOp Plus (sum_expr axis) (sum_expr axis)) else sum_expr axis.
Definition bound_expr axis := FOp Plus (size_expr axis) (FConst 1 (floor k)).
Definition overall_expr := fsum (map bound_expr axes).
Definition magnitude_expr (g : nat) :=
  match nth_error axes g with Some axis => bound_expr axis | None => overall_expr end.
Definition filter_threshold := threshold_expr k (map magnitude_expr (scale_of (poly c))).

Definition zero_shortcut (flattening : list (list difference)) : tree :=
  fold_right (fun axis =>
    if_equal (sum_expr axis) (FConst 0 0) (Answer (int 0))) give_up flattening.

Definition filter_tree : tree :=
  if_less overall_expr (FConst 1 ceiling)
    (if_greater (FAbs (poly_expr (poly c))) filter_threshold
       (answer_sign (poly_expr (poly c)))
       (zero_shortcut (filter (fun axis => vanishes axis (poly c)) axes)))
    give_up.

Definition bounded_by (g : nat) : list difference :=
  match nth_error axes g with Some axis => axis | None => concat axes end.

Definition axes_suit : bool :=
  negb (length axes =? 0)%nat && lists_differences c (concat axes) &&
  forallb (fun axis => forallb (fun d => eqb (squared d) (is_weight axis)) axis) axes &&
  forallb (fun '(d, s) => forallb (fun g => is_among (bounded_by g) d) s) (leaves (poly c)).

Definition ceiling_suits : bool :=
  ((0 <=? ceiling) && (ceiling <=? 1022) && (ceiling <=? safe_ceiling c) &&
   (ceiling * Z.of_nat (degree (poly c)) <=? 1022))%Z.

Definition filter_suits := constants_suit c k && axes_suit && ceiling_suits.

Hypothesis suits : filter_suits = true.
Variable xs : list double.
Local Notation val := (value_of xs).

Let constants_ok : constants_suit c k = true.
Proof. unfold filter_suits in suits. now rewrite !andb_true_iff in suits. Qed.

Let floor_range : (-511 <= floor k <= 0)%Z.
Proof. apply (constants_facts c k xs constants_ok). Qed.

Let ceiling_range :
  (0 <= ceiling <= 1022 /\ ceiling <= safe_ceiling c /\
    ceiling * Z.of_nat (degree (poly c)) <= 1022)%Z.
Proof.
  unfold filter_suits, ceiling_suits in suits. rewrite !andb_true_iff, !Z.leb_le in suits. tauto.
Qed.

Let axes_ok :
  axes <> [] /\ lists_differences c (concat axes) = true /\
  (forall axis d, In axis axes -> In d axis -> squared d = is_weight axis) /\
  (forall d s g, In (d, s) (leaves (poly c)) -> In g s -> In d (bounded_by g)).
Proof.
  assert (Haxes : axes_suit = true)
    by (unfold filter_suits in suits; now rewrite !andb_true_iff in suits).
  apply andb_prop in Haxes as [[[Hsome Hall]%andb_prop Huniform]%andb_prop Hscales].
  rewrite forallb_forall in Huniform, Hscales. repeat split.
  - now intros ->.
  - exact Hall.
  - intros axis d Haxis%Huniform Hd. rewrite forallb_forall in Haxis. now apply eqb_prop, Haxis.
  - intros d s g Hleaf%Hscales Hg. rewrite forallb_forall in Hleaf. now apply is_among_In, Hleaf.
Qed.

Let sum_above axis : unsigned (val (sum_expr axis)) /\
  forall d, In d axis -> below (Babs (leaf xs d)) (val (sum_expr axis)).
Proof. apply (fsum_above xs (fun d => FAbs (leaf_expr d))). intros d. apply unsigned_abs. Qed.

Let size_unsigned axis : unsigned (val (size_expr axis)).
Proof.
  unfold size_expr.
  destruct (is_weight axis); [apply unsigned_sqrt, unsigned_add|]; apply sum_above.
Qed.

Let bound_unsigned axis : unsigned (val (bound_expr axis)).
Proof. apply unsigned_add; [apply size_unsigned | apply power_of_two; lia]. Qed.

(** A weight is at most the square of its bound: doubling it outweighs two roundings. *)
Let root_bound (sum : double) bound : unsigned sum -> finite (dsqrt (dadd sum sum)) ->
  real (dsqrt (dadd sum sum)) <= bound -> pow2 (floor k) <= bound ->
  finite sum /\ real sum <= bound * bound.
Proof.
  intros Hsum%unsigned_real (Fsum & _ & Htwice)%dsqrt_finite%dadd_finite Hroot Hfloor.
  split; [exact Fsum|]. rewrite dsqrt_real, Htwice in Hroot.
  assert (Hpositive := bpow_gt_0 radix2 (-511)).
  assert (Hsmall := bpow_le radix2 (-511) (floor k) ltac:(lia)).
  assert (Hsquare : pow2 (-1022) = pow2 (-511) * pow2 (-511)) by now rewrite <- bpow_plus.
  assert (Hnormal := bpow_le radix2 (-1022) (-511) ltac:(lia)).
  assert (Htwice_positive := rnd_nonnegative (real sum + real sum) ltac:(lra)).
  set (twice := rnd (real sum + real sum)) in *.
  assert (Hsqrt := sqrt_sqrt twice Htwice_positive). assert (Hsqrt_positive := sqrt_pos twice).
  assert (Herror : Rabs (rnd (sqrt twice) - sqrt twice) <= roundoff * bound)
    by (apply rnd_error_by_result; [rewrite Rabs_pos_eq by now apply rnd_nonnegative|]; lra).
  apply Rabs_le_inv in Herror. assert (Hclose : sqrt twice <= 9 / 8 * bound) by lra.
  assert (Herror' : Rabs (twice - (real sum + real sum)) <= roundoff * (3 / 2 * (bound * bound)))
    by (apply rnd_error_by_result; [fold twice; rewrite Rabs_pos_eq by assumption|]; nra).
  apply Rabs_le_inv in Herror'. nra.
Qed.

Let within (d : difference) (bound : R) :=
  finite (leaf xs d) /\ Rabs (real (leaf xs d)) <= bound ^ leaf_degree d.

Let axis_within axis bound : In axis axes -> finite (val (bound_expr axis)) ->
  real (val (bound_expr axis)) <= bound ->
  pow2 (floor k) <= bound /\ forall d, In d axis -> within d bound.
Proof.
  intros Haxis Fbound Hbound. destruct (power_of_two (floor k)) as (_ & Hfloor & Ufloor); [lia|].
  cbn [value_of bound_expr on_doubles] in Fbound, Hbound.
  destruct (below_add_right _ _ (size_unsigned axis) Fbound) as [_ Habove].
  destruct (below_add_left _ _ Ufloor Fbound) as [Fsize Hsize].
  split; [lra|]. intros d Hd.
  destruct (sum_above axis) as [Usum Hterms]. specialize (Hterms d Hd).
  unfold within, leaf_degree. rewrite (proj1 (proj2 (proj2 axes_ok)) axis d Haxis Hd).
  rewrite <- abs_finite, <- abs_real. unfold size_expr in *. destruct (is_weight axis).
  - cbn [value_of on_doubles] in Fsize, Hsize, Hbound, Habove.
    destruct (root_bound _ bound Usum Fsize) as [[Fd Hle]%Hterms Hsquare]; [lra | lra|].
    split; [exact Fd | lra].
  - destruct (Hterms Fsize) as [Fd Hle]. split; [exact Fd | lra].
Qed.

Definition magnitude (g : nat) : R := real (val (magnitude_expr g)).

(** The overflow guard, which NaN and infinity fail too. *)
Definition guard_holds : Prop := less (val overall_expr) (nearest_double 1 ceiling) = true.

Section Guarded.
Hypothesis guard : guard_holds.

Let overall_ok : finite (val overall_expr) /\ real (val overall_expr) <= pow2 ceiling /\
  forall axis, In axis axes ->
    finite (val (bound_expr axis)) /\ real (val (bound_expr axis)) <= real (val overall_expr).
Proof.
  destruct (fsum_above xs bound_expr axes bound_unsigned) as [Uoverall Hterms].
  destruct (power_of_two ceiling) as (Fceiling & Hceiling & _); [lia|].
  assert (Foverall := less_finite _ _ Uoverall guard). split; [exact Foverall|]. split.
  - left. rewrite <- Hceiling. now apply less_true.
  - intros axis Haxis. now apply Hterms.
Qed.

Let magnitude_ok g : finite (val (magnitude_expr g)) /\
  pow2 (floor k) <= magnitude g <= pow2 ceiling /\
  forall d, In d (bounded_by g) -> within d (magnitude g).
Proof.
  destruct overall_ok as (Foverall & Hoverall & Haxes).
  unfold magnitude, magnitude_expr, bounded_by.
  destruct (nth_error axes g) as [axis|] eqn:Haxis.
  - apply nth_error_In in Haxis. destruct (Haxes axis Haxis) as [Fbound Hbound].
    destruct (axis_within axis _ Haxis Fbound (Rle_refl _)) as [Hfloor Hwithin].
    split; [exact Fbound|]. split; [lra | exact Hwithin].
  - split; [exact Foverall|]. split; [split; [|exact Hoverall]|].
    + assert (Hin : In (hd [] axes) axes)
        by (destruct axes_ok as [Hsome _]; revert Hsome; case axes; [easy | now left]).
      apply (axis_within _ _ Hin); now apply Haxes.
    + intros d (axis & Hin & Hd)%in_concat. apply (axis_within axis); try easy; now apply Haxes.
Qed.

Let magnitude_positive g : 0 < magnitude g.
Proof.
  generalize (bpow_gt_0 radix2 (floor k)). destruct (magnitude_ok g) as (_ & Hrange & _). lra.
Qed.

Let leaves_within d s : In (d, s) (leaves (poly c)) ->
  Rabs (real (leaf xs d)) <= product magnitude s.
Proof.
  intros Hleaf. assert (Hlength := leaf_scale_length _ _ _ (poly_homogeneous c) Hleaf).
  assert (Hs : forall g, In g s -> Rabs (real (leaf xs d)) <= magnitude g ^ length s).
  { intros g Hg. rewrite Hlength. now apply magnitude_ok, (proj2 (proj2 (proj2 axes_ok)) d s). }
  unfold leaf_degree in Hlength. destruct (squared d), s as [|g [|h [|]]]; try discriminate.
  - generalize (Hs g ltac:(now left)), (Hs h ltac:(now right; left)), (magnitude_positive g),
      (magnitude_positive h).
    cbn. destruct (Rle_dec (magnitude g) (magnitude h)); nra.
  - apply (Hs g). now left.
Qed.

Let det_finite : finite (val (poly_expr (poly c))).
Proof.
  apply no_overflow. intros d Hd%(lists_differences_correct c (concat axes)); [|apply axes_ok].
  destruct (magnitude_ok (length axes)) as (_ & [_ Hceiling] & Hwithin).
  unfold bounded_by in Hwithin.
  rewrite (proj2 (nth_error_None _ _)) in Hwithin by lia. destruct (Hwithin d Hd) as [Fd Hle].
  split; [exact Fd|]. eapply Rle_trans; [exact Hle|].
  generalize (magnitude_positive (length axes)),
    (bpow_le radix2 ceiling (safe_ceiling c) ltac:(lia)).
  unfold leaf_degree. destruct (squared d).
  - replace (safe_ceiling c * Z.of_nat 2)%Z with (safe_ceiling c + safe_ceiling c)%Z by lia.
    rewrite bpow_plus. nra.
  - rewrite Z.mul_1_r. lra.
Qed.

(** Under the guard nothing overflows, and |computed - exact| <= delta * m * n * ..., whether that
    product is taken exactly or as the filter computes it. *)
Theorem filter_error_bound :
  let det := val (poly_expr (poly c)) in
  let error := Rabs (real det - determinant (poly c) xs) in
  let ideal := delta k * product magnitude (scale_of (poly c)) in
  finite det /\ finite (val filter_threshold) /\
  error <= ideal /\ error <= real (val filter_threshold) <= 2 * ideal.
Proof.
  assert (Hfloor : forall g, pow2 (floor k) <= magnitude g) by apply magnitude_ok.
  destruct (threshold_at_most c k xs constants_ok magnitude Hfloor magnitude_expr ceiling
    (scale_of (poly c)))
    as [Fthreshold Hupper];
      [split; [apply magnitude_ok | reflexivity] | apply magnitude_ok | lia | apply le_n|].
  set (factors := map (fun g => (magnitude_expr g, [g])) (scale_of (poly c))).
  assert (Hscales : flat_map snd factors = scale_of (poly c))
    by (unfold factors; clear; induction (scale_of (poly c)); cbn; congruence).
  generalize (error_at_most_threshold c k xs constants_ok magnitude Hfloor factors leaves_within).
  rewrite Hscales. unfold factors. rewrite map_map. intros [Hideal Hcomputed]; try easy.
  { apply Forall_map, Forall_forall. intros g _. split; [easy|]. intros _.
    generalize (magnitude_positive g). unfold magnitude. cbn [product fold_right]. lra. }
  repeat split; try assumption.
  assert (Hcount : INR (degree (poly c)) <= 1024)
    by (rewrite INR_IZR_INZ; apply IZR_le, (constants_facts c k xs constants_ok)).
  generalize (Rabs_pos (real (val (poly_expr (poly c))) - determinant (poly c) xs)).
  unfold degree, filter_threshold in *. nra.
Qed.

(** An axis whose sum is zero makes the determinant zero, if the polynomial vanishes with it. *)
Theorem filter_zero axis : In axis axes -> vanishes axis (poly c) = true ->
  equal (val (sum_expr axis)) (nearest_double 0 0) = true -> determinant (poly c) xs = 0.
Proof.
  intros Haxis Hvanishes Hzero. destruct (sum_above axis) as [Usum Hterms].
  destruct (at_most_finite _ (nearest_double 0 0) Usum eq_refl) as [Fsum Hsum];
    [unfold at_most; now rewrite Hzero, orb_true_r|].
  apply (vanishes_correct _ axis); [|exact Hvanishes]. intros d Hd.
  destruct (Hterms d Hd Fsum) as [Fd Hle]. apply leaf_zero; [now apply abs_finite|].
  rewrite abs_real in Hle. change (real (nearest_double 0 0)) with 0 in Hsum.
  apply Rabs_le_inv in Hle. lra.
Qed.
End Guarded.

Hypothesis arity_matches : length xs = arity c.
Variable m : method.
Hypothesis m_shape : shape always m (arity c) = filter_tree.

Let m_follows : call m xs = follow (map Double xs) filter_tree.
Proof. now rewrite (call_shape always), arity_matches, m_shape. Qed.

Theorem filter_sound_with : sound_filter m xs (determinant (poly c) xs).
Proof.
  unfold sound_filter, returns. rewrite m_follows. unfold filter_tree.
  rewrite follow_if_less. destruct (less _ _) eqn:Hguard; [|now left].
  destruct (filter_error_bound Hguard) as (Fdet & Fthreshold & _ & Herror & _).
  assert (Hfinite : Forall finite xs)
    by (apply all_finite; rewrite arity_matches; now apply used_arguments_finite).
  rewrite follow_if_greater. destruct (less (val filter_threshold) _) eqn:Hclear.
  - right. split; [exact Hfinite|]. now apply follow_answer_sign with (val filter_threshold).
  - generalize (fun axis => proj1 (filter_In (fun axis => vanishes axis (poly c)) axis axes)).
    induction (filter _ axes) as [|axis others IH]; intros Hflat; [now left|].
    cbn [zero_shortcut fold_right]. rewrite follow_if_equal.
    destruct (equal _ _) eqn:Hzero; [|apply IH; auto with datatypes].
    right. split; [exact Hfinite|].
    rewrite (filter_zero axis); try apply Hflat; auto with datatypes.
    unfold sign. now rewrite Rcompare_Eq.
Qed.

Theorem filter_answers : guard_holds ->
  3 * (delta k * product magnitude (scale_of (poly c))) < Rabs (determinant (poly c) xs) ->
  returns m xs (sign (determinant (poly c) xs)).
Proof.
  intros Hguard Hlarge.
  destruct (filter_error_bound Hguard) as (Fdet & Fthreshold & Hideal & Herror & Hupper).
  assert (Hclear : less (val filter_threshold) (Babs (val (poly_expr (poly c)))) = true).
  { apply less_true; [easy | now apply abs_finite|]. rewrite abs_real.
    rewrite Rabs_minus_sym in Hideal.
    generalize (Rabs_triang_inv (determinant (poly c) xs) (real (val (poly_expr (poly c))))). lra. }
  unfold returns. rewrite m_follows. unfold filter_tree. rewrite follow_if_less, follow_if_greater.
  cbn [value_of]. rewrite Hguard, Hclear. now apply follow_answer_sign with (val filter_threshold).
Qed.
End Filter.

(** The constants where the shape has them. *)
Definition filter_constants (t : tree) : constants * Z :=
  match t with
  | Branch _ guard _ (Branch _ test _ _ _) _ =>
    let (m, e) := first_double test in
    (Constants m e (snd (first_double guard)), snd (last_double guard))
  | _ => (Constants 0 0 0, 0%Z)
  end.

(** A method is a sound filter if it has the shape, and the constants found in it are suitable. *)
Theorem filter_sound c axes m :
  let found := filter_constants (shape always m (arity c)) in
  shape always m (arity c) = filter_tree c axes (fst found) (snd found) ->
  filter_suits c axes (fst found) (snd found) = true ->
  forall xs, length xs = arity c -> sound_filter m xs (determinant (poly c) xs).
Proof. intros found Hshape Hsuits xs Harity. eapply filter_sound_with; eassumption. Qed.
