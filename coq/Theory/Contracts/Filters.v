(** The error bounds of Stages/ over integers, for any formula. Each lemma of jml-specs is what
    one of these becomes when the formula is filled in. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Contracts.Vocabulary Stages.SquaredNorm Stages.Filter.
Import ListNotations.
Local Open Scope Z_scope.

Definition integer_leaf (xs : list double) (d : difference) : Z :=
  let integer i := if squared d then scaled (argument xs i) 2 else units (argument xs i) in
  match subtrahend d with Some j => integer (minuend d) - integer j | None =>
    integer (minuend d) end.

Fixpoint on_integers (xs : list double) (p : polynomial) : Z :=
  match p with
  | Leaf d _ => integer_leaf xs d
  | Op o a b =>
    (match o with Plus => Z.add | Minus => Z.sub | Times =>
      Z.mul end) (on_integers xs a) (on_integers xs b)
  end.

Lemma on_integers_real xs p : homogeneous p = true ->
  IZR (on_integers xs p) = (determinant p xs * pow2 (1074 * Z.of_nat (degree p)))%R.
Proof.
  unfold determinant. induction p as [d s|o a IHa b IHb]; cbn [on_integers exact].
  - intros Hlength%Nat.eqb_eq. unfold degree. cbn [scale_of]. rewrite Hlength.
    unfold integer_leaf, exact_difference, leaf_degree.
    destruct (squared d), (subtrahend d);
      rewrite ?minus_IZR, ?scaled_real, ?units_real, ?Rmult_minus_distr_r; easy.
  - intros (Ha%IHa & Hb%IHb & Hscales)%homogeneous_op. destruct o; cbn [on_reals].
    1, 2: rewrite ?plus_IZR, ?minus_IZR, Ha, Hb; unfold degree; cbn [scale_of]; rewrite Hscales
      by easy; ring.
    rewrite mult_IZR, Ha, Hb, degree_times, Nat2Z.inj_add, Z.mul_add_distr_l, bpow_plus. ring.
Qed.

Section Formula.
Variable c : certified.

Definition scaling : Z := Z.of_nat (degree (poly c)) + 1.
Definition exact_integer xs : Z := units (nearest_double 1 0) * on_integers xs (poly c).
Definition computed_double xs : double := value_of xs (poly_expr (poly c)).
Definition integer_error xs : Z := Z.abs (scaled (computed_double xs) scaling - exact_integer xs).

Let scaling_real x : IZR (scaled x scaling) = (real x * pow2 (1074 * scaling))%R.
Proof. apply scaled_real. unfold scaling. lia. Qed.

Lemma exact_integer_real xs : IZR (exact_integer xs) =
  (determinant (poly c) xs * pow2 (1074 * scaling))%R.
Proof.
  unfold exact_integer, scaling. rewrite mult_IZR, units_real, on_integers_real
    by apply poly_homogeneous.
  rewrite (proj2 (nearest_double_int 1 eq_refl)), Z.mul_add_distr_l, bpow_plus, Z.mul_1_r. ring.
Qed.

Let error_real xs : IZR (integer_error xs) =
  (Rabs (real (computed_double xs) - determinant (poly c) xs) * pow2 (1074 * scaling))%R.
Proof. apply abs_scaled. rewrite minus_IZR, scaling_real, exact_integer_real. ring. Qed.

(** Everything is finite, and the error is at most the threshold. [more] is the rest of a lemma. *)
Definition covers xs (threshold : double) (more : Prop -> Prop) : Prop :=
  each_finite xs /\ finite (computed_double xs) /\ finite threshold /\
  more (integer_error xs <= scaled threshold scaling).

Lemma covers_intro xs threshold (more : Prop -> Prop) : length xs = arity c ->
  finite (computed_double xs) /\ finite threshold /\
  (Rabs (real (computed_double xs) - determinant (poly c) xs) <= real threshold)%R ->
  (forall P : Prop, P -> more P) -> covers xs threshold more.
Proof.
  intros Harity (Fdet & Fthreshold & Herror) Hmore. repeat split; try assumption.
  - apply each_finite_iff, all_finite. rewrite Harity. now apply used_arguments_finite.
  - now apply Hmore, (le_scaled _ _ _ _ _ (error_real xs) (scaling_real threshold)).
Qed.

Section SemiStatic.
Variables (axes : list (list difference)) (k : constants) (ceiling : Z) (xs : list double).
Hypothesis suits : filter_suits c axes k ceiling = true.
Hypothesis arity_matches : length xs = arity c.
Local Notation val := (value_of xs).

Definition integer_bound (s : scale) : Z :=
  fold_left (fun factors g =>
    factors * units (val (magnitude_expr axes k g))) s (units (val (delta_expr k))).

Let integer_bound_real s : IZR (integer_bound s) =
  (delta k * product (magnitude axes k xs) s * pow2 (1074 * (Z.of_nat (length s) + 1)))%R.
Proof.
  unfold filter_suits in suits. rewrite !andb_true_iff in suits.
  destruct (constants_facts c k xs) as ((_ & Hdelta & _) & _); [tauto|].
  unfold integer_bound. induction s as [|g s IH] using rev_ind.
  - cbn [fold_left product fold_right]. now rewrite units_real, Hdelta, Rmult_1_r.
  - rewrite fold_left_app, product_app, last_length. cbn [fold_left].
    replace (1074 * (Z.of_nat (S (length s)) + 1)) with (1074 * (Z.of_nat (length s) + 1) + 1074)
      by lia.
    rewrite mult_IZR, IH, units_real, bpow_plus. unfold product, magnitude. cbn [fold_right]. ring.
Qed.

Theorem filter_error :
  let threshold := val (filter_threshold c axes k) in
  let bound := integer_bound (scale_of (poly c)) in
  guard_holds axes k ceiling xs ->
  covers xs threshold (fun P => P /\ integer_error xs <= bound /\
    scaled threshold scaling <= 2 * bound).
Proof.
  intros threshold bound
    (Fdet & Fthreshold & Hideal & Herror & Hupper)%(filter_error_bound c axes k ceiling suits).
  assert (Hbound := integer_bound_real (scale_of (poly c))).
  apply covers_intro; [easy | easy|]. intros P HP. split; [exact HP|]. split.
  - now apply (le_scaled _ _ _ _ _ (error_real xs) Hbound).
  - eapply (le_scaled _ _ _ _ _ (scaling_real threshold)); [|exact Hupper].
    unfold bound. rewrite mult_IZR, Hbound. symmetry. apply Rmult_assoc.
Qed.

Fixpoint some_sum_zero (flattening : list (list difference)) : Prop :=
  match flattening with
  | [] => False
  | axis :: others =>
    let is_zero := equal (val (sum_expr axis)) (nearest_double 0 0) = true in
    match others with [] => is_zero | _ => is_zero \/ some_sum_zero others end
  end.

Theorem filter_flat :
  guard_holds axes k ceiling xs /\
  some_sum_zero (filter (fun axis => vanishes axis (poly c)) axes) ->
  exact_integer xs = 0.
Proof.
  intros [Hguard Hzero]. apply eq_IZR. rewrite exact_integer_real.
  assert (exists axis, In axis (filter (fun axis => vanishes axis (poly c)) axes) /\
            equal (val (sum_expr axis)) (nearest_double 0 0) = true)
              as (axis & [Hin Hflat]%filter_In & Hsum).
  { induction (filter _ axes) as [|axis [|next others] IH];
      [easy | exists axis; auto with datatypes|].
    destruct Hzero as [Hfirst|(other & Hin & Hsum)%IH]; [exists axis | exists other];
      auto with datatypes. }
  rewrite (filter_zero c axes xs axis); auto using Rmult_0_l.
Qed.
End SemiStatic.

Theorem squared_norm_error vectors xs :
  let det := computed_double xs in
  let threshold := value_of xs (root_threshold vectors) in
  is_sphere c vectors -> length xs = arity c ->
  less (value_of xs (squared_threshold vectors)) (det ⊗ det) = true ->
  less threshold (dabs det) = true /\ covers xs threshold (fun P => P).
Proof.
  intros det threshold Hsphere Harity (Fdet & Hless & Hbound)%(squared_test _ _ Hsphere).
  split; [exact Hless|].
  apply covers_intro; [exact Harity | exact (conj Fdet Hbound) | trivial].
Qed.

Theorem norm_filter_error vectors xs :
  let threshold := value_of xs (norm_threshold vectors) in
  determinant_of vectors = Some (unscaled (poly c)) -> length xs = arity c ->
  less threshold (dabs (computed_double xs)) = true -> covers xs threshold (fun P => P).
Proof.
  intros threshold Hform Harity Hless.
  destruct (norm_filter_error_bound xs c vectors Hform) as [Uthreshold Hbound].
  assert (Fthreshold := less_finite _ _ Uthreshold Hless).
  destruct (Hbound Fthreshold) as [Fdet Herror].
  apply covers_intro; [exact Harity | exact (conj Fdet (conj Fthreshold Herror)) | trivial].
Qed.
End Formula.

(** Comparing two terms takes exponential time if the kernel opens these before the definitions. *)
#[global] Strategy 1000 [dadd dsub dmul dsqrt Babs nearest_double finite less at_most equal units
  scaled
                         Z.add Z.sub Z.mul Z.abs Z.le real IZR bpow].

(** Unfolds a lemma of jml-specs and a general theorem to the same operations on the arguments. *)
Ltac unfolded statement :=
  eval cbv - [dadd dsub dmul dsqrt Babs nearest_double finite less at_most equal units scaled
              Z.add Z.sub Z.mul Z.abs Z.le real IZR bpow Rplus Rminus Rmult] in statement.

Ltac by_instance general :=
  let Hgeneral := fresh in
  assert (Hgeneral := general);
  try specialize (Hgeneral ltac:(by_evaluation));
  try specialize (Hgeneral ltac:(repeat split; reflexivity));
  revert Hgeneral;
  match goal with |- ?statement => let plain := unfolded statement in change plain end;
  exact (fun holds => holds).
