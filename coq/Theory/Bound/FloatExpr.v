(** Expressions in doubles alone, their form in a decision tree, and the polynomial as one. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN Plus_error.
From Plumbline Require Export Jvm.Symbolic Bound.Certified.
Import ListNotations.
Local Open Scope R_scope.

Inductive fexpr :=
| FArg (index : nat) | FConst (m e : Z) | FOp (o : operator) (a b : fexpr)
| FAbs (a : fexpr) | FSqrt (a : fexpr).

Fixpoint compile (e : fexpr) : expr :=
  match e with
  | FArg i => Arg i
  | FConst m e => Const (CDouble m e)
  | FOp o a b =>
    Binary (match o with Plus => DAdd | Minus => DSub | Times => DMul end) (compile a) (compile b)
  | FAbs a => Unary DAbs (compile a)
  | FSqrt a => Unary DSqrt (compile a)
  end.

Definition fsum (terms : list fexpr) : fexpr :=
  match terms with [] => FConst 0 0 | first :: others => fold_left (FOp Plus) others first end.

Definition leaf_expr (d : difference) : fexpr :=
  match subtrahend d with
  | Some j => FOp Minus (FArg (minuend d)) (FArg j)
  | None => FArg (minuend d)
  end.

Fixpoint poly_expr (p : polynomial) : fexpr :=
  match p with Leaf d _ => leaf_expr d | Op o a b => FOp o (poly_expr a) (poly_expr b) end.

Section Values.
Variable xs : list double.

Fixpoint value_of (e : fexpr) : double :=
  match e with
  | FArg i => argument xs i
  | FConst m e => nearest_double m e
  | FOp o a b => on_doubles o (value_of a) (value_of b)
  | FAbs a => Babs (value_of a)
  | FSqrt a => dsqrt (value_of a)
  end.

Lemma eval_argument i : eval (map Double xs) (Arg i) = Double (argument xs i).
Proof. apply (map_nth Double). Qed.

Lemma eval_compile e : eval (map Double xs) (compile e) = Double (value_of e).
Proof.
  induction e as [i| |o a IHa b IHb|a IH|a IH]; [apply eval_argument | reflexivity | ..];
    cbn [compile eval]; rewrite ?IH, ?IHa, ?IHb; now try destruct o.
Qed.

(** A rounded sum of unsigned terms is at least each of them. *)
Lemma fsum_above {A} (term : A -> fexpr) items :
  (forall a, unsigned (value_of (term a))) ->
  unsigned (value_of (fsum (map term items))) /\
  forall a, In a items -> below (value_of (term a)) (value_of (fsum (map term items))).
Proof.
  intros Hunsigned. destruct items as [|first others]; [now split|]. cbn [map fsum].
  induction others as [|last others [IHunsigned IHbelow]] using rev_ind.
  - split; [apply Hunsigned|]. intros a [<-|[]] Hfinite. split; [exact Hfinite | apply Rle_refl].
  - rewrite map_app, fold_left_app. split; [now apply unsigned_add|].
    intros a [Hin|[<-|[]]]%(in_app_or (first :: others)); [|now apply below_add_right].
    eapply below_trans; [now apply IHbelow | now apply below_add_left].
Qed.

Definition leaf (d : difference) : double := value_of (leaf_expr d).

Lemma leaf_finite d : finite (leaf d) ->
  (forall i, In i (operands d) -> finite (argument xs i)) /\
  real (leaf d) = rnd (exact_difference xs d).
Proof.
  unfold leaf, leaf_expr, operands, exact_difference. destruct (subtrahend d) as [j|].
  - intros (Hi & Hj & Hreal)%(operation_finite Minus). split; [|exact Hreal].
    now intros i [<-|[<-|[]]].
  - intros Hi. split; [now intros i [<-|[]] | symmetry; apply rnd_real].
Qed.

(** Thanks to subnormals, only equal numbers have a rounded difference of zero. *)
Lemma leaf_zero d : finite (leaf d) -> real (leaf d) = 0 -> exact_difference xs d = 0.
Proof.
  intros [_ ->]%leaf_finite. unfold exact_difference.
  destruct (subtrahend d) as [j|]; [|now rewrite rnd_real].
  apply round_plus_eq_0; try typeclasses eauto; [|apply generic_format_opp];
    apply (generic_format_B2R 53 1024).
Qed.

Lemma poly_finite p : finite (value_of (poly_expr p)) ->
  (forall d, In d (differences p) -> finite (leaf d)) /\
  real (value_of (poly_expr p)) = computed (fun d => rnd (exact_difference xs d)) p.
Proof.
  induction p as [d s|o a IHa b IHb].
  - intros Hfinite. split; [now intros ? [<-|[]] | now apply leaf_finite].
  - intros ([Ha Hreal_a]%IHa & [Hb Hreal_b]%IHb & Hreal)%operation_finite. split.
    + rewrite differences_op. intros d [|]%in_app_or; auto.
    + cbn [computed]. now rewrite <- Hreal_a, <- Hreal_b.
Qed.

Lemma poly_in_range y p :
  (forall d, In d (differences p) -> finite (leaf d) /\ real (leaf d) = y d) ->
  total y p <= pow2 1023 ->
  finite (value_of (poly_expr p)) /\ real (value_of (poly_expr p)) = computed y p.
Proof.
  assert (Htotal : forall q, 0 <= total y q).
  { induction q; cbn [total]; repeat apply Rplus_le_le_0_compat; auto using Rabs_pos. }
  induction p as [d s|o a IHa b IHb]; intros Hleaves Hrange; [apply Hleaves; now left|].
  rewrite differences_op in Hleaves. cbn [total] in Hrange.
  generalize (Htotal a), (Htotal b), (Rabs_pos (computed y (Op o a b))),
    (bpow_lt radix2 1023 1024 eq_refl).
  intros Hta Htb Habs Hmax.
  destruct IHa as [Fa Ra], IHb as [Fb Rb]; auto using in_or_app; try lra.
  cbn [computed poly_expr value_of] in *. rewrite <- Ra, <- Rb in *.
  assert (Hfinite := operation_in_range o _ _ Fa Fb ltac:(lra)).
  split; [exact Hfinite | now apply operation_finite].
Qed.

Variable c : certified.

(** A finite result shows that every argument was finite. *)
Lemma used_arguments_finite : finite (value_of (poly_expr (poly c))) ->
  forall i, (i < arity c)%nat -> finite (argument xs i).
Proof.
  intros [Hleaves _]%poly_finite i Hi.
  assert (Huses := poly_uses_all c). unfold uses_all in Huses. rewrite forallb_forall in Huses.
  specialize (Huses i ltac:(apply in_seq; lia)).
  apply existsb_exists in Huses as (j & (d & Hd & Hj)%in_flat_map & ->%Nat.eqb_eq).
  now apply (leaf_finite d (Hleaves d Hd)).
Qed.

(** Nothing overflows if the differences are within the range that Gappa proved. *)
Lemma no_overflow :
  (forall d, In d (differences (poly c)) ->
     finite (leaf d) /\ Rabs (real (leaf d)) <= pow2 (safe_ceiling c * Z.of_nat (leaf_degree d))) ->
  finite (value_of (poly_expr (poly c))).
Proof.
  intros Hleaves.
  apply (poly_in_range (fun d =>
    if in_dec difference_eq_dec d (differences (poly c)) then real (leaf d) else 0)).
  - intros d Hd. destruct (in_dec _ _ _); [|contradiction].
    split; [now apply Hleaves | reflexivity].
  - apply range_certificate. intros d. destruct (in_dec _ _ _); [now apply Hleaves|].
    rewrite Rabs_R0. apply bpow_ge_0.
Qed.
End Values.

Lemma all_finite xs : (forall i, (i < length xs)%nat -> finite (argument xs i)) -> Forall finite xs.
Proof.
  intros Hall. apply Forall_nth. intros i d Hi. erewrite nth_indep by exact Hi. now apply Hall.
Qed.
