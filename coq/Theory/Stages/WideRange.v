(** The stage for arguments of very different magnitudes. It takes no differences, which would lose
    the smaller ones, and keeps each exponent in an int. All errors are relative to the largest
    monomial, so one constant bounds them. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Arith.Splitting Stages.Trees.
Local Open Scope Z_scope.

(** A polynomial in the arguments themselves. *)
Inductive expansion := Coordinate (index : nat) | Combined (o : operator) (a b : expansion).

Fixpoint expansion_value (xs : list double) (t : expansion) : R :=
  match t with
  | Coordinate i => real (argument xs i)
  | Combined o a b => on_reals o (expansion_value xs a) (expansion_value xs b)
  end.

Fixpoint wide_exponent (t : expansion) : expr :=
  match t with
  | Coordinate i => Binary IAdd (exponent_expr (Arg i)) (int 53)
  | Combined o a b =>
    Binary (match o with Times => IAdd | _ => IMax end) (wide_exponent a) (wide_exponent b)
  end.

Definition aligned_expr (fraction from to : expr) : expr :=
  Binary DMul fraction (power_expr (Binary IMax (Binary ISub from to) (int (-60)))).

Fixpoint wide_fraction (t : expansion) : expr :=
  match t with
  | Coordinate i => Binary DMul (Unary L2D (significand_expr (Arg i))) (Const (CDouble 1 (-53)))
  | Combined Times a b => Binary DMul (wide_fraction a) (wide_fraction b)
  | Combined o a b =>
    let top := wide_exponent t in
    Binary (match o with Plus => DAdd | _ => DSub end)
      (aligned_expr (wide_fraction a) (wide_exponent a) top)
      (aligned_expr (wide_fraction b) (wide_exponent b) top)
  end.

Definition wide_tree (t : expansion) : tree :=
  let fraction := wide_fraction t in
  Branch IfGt (Binary DCmpL (Unary DAbs fraction) (Const (CDouble 1 (-35)))) (int 0)
    (Answer (sign_expr fraction)) give_up.

Fixpoint monomials (t : expansion) : Z :=
  match t with
  | Coordinate _ => 1
  | Combined Times a b => monomials a * monomials b
  | Combined _ a b => monomials a + monomials b
  end.

(** The error of the fraction, in roundoffs for each monomial. *)
Fixpoint wide_steps (t : expansion) : Z :=
  match t with
  | Coordinate _ => 1
  | Combined Times a b => wide_steps a + wide_steps b + 1
  | Combined _ a b => Z.max (wide_steps a) (wide_steps b) + 3
  end.

Local Lemma counts_positive t : 1 <= monomials t /\ 1 <= wide_steps t.
Proof.
  induction t as [|[] a IHa b IHb]; cbn [monomials wide_steps]; lia.
Qed.

Local Open Scope R_scope.

(** Two numbers that are at most w in magnitude, and k roundoffs of it apart. *)
Local Definition close (w k v x : R) : Prop :=
  Rabs v <= w /\ Rabs x <= w /\ Rabs (v - x) <= k * roundoff * w.

Local Lemma abs_product a b A B : Rabs a <= A -> Rabs b <= B -> Rabs (a * b) <= A * B.
Proof. intros. rewrite Rabs_mult. apply Rmult_le_compat; auto using Rabs_pos. Qed.

Local Lemma operation_close o a b w k x : (1 <= w <= 2 ^ 18)%Z -> finite a -> finite b ->
  close (IZR w) k (on_reals o (real a) (real b)) x ->
  finite (on_doubles o a b) /\ close (IZR w) (k + 1) (real (on_doubles o a b)) x.
Proof.
  intros Hw Fa Fb (Hv & Hx & Herror%Rabs_le_inv). set (v := on_reals _ _ _) in *.
  assert (Hrounded : Rabs (rnd v) <= IZR w).
  { rewrite <- round_NE_abs, <- dyadic_0, <- rnd_dyadic, dyadic_0 by (typeclasses eauto || lia).
    now apply rnd_le. }
  destruct (operation_rounds o a b Fa Fb) as [Fresult ->]; fold v.
  { eapply Rle_lt_trans; [eapply Rle_trans; [exact Hrounded | apply IZR_le, Hw]|].
    now apply (bpow_lt radix2 18). }
  assert (Hnormal : pow2 (-1022) <= IZR w)
    by (apply Rle_trans with (pow2 0); [now apply bpow_le | now apply IZR_le]).
  generalize (Rabs_le_inv _ _ (rnd_error v _ Hv Hnormal)). intros Hrounding.
  repeat split; try assumption. apply Rabs_le. lra.
Qed.

Section Evaluation.
Variable xs : list double.
Hypothesis xs_finite : Forall finite xs.
Local Notation env := (map Double xs).

(** The expression is the fraction of t for the exponent e. *)
Let is_fraction (f : expr) (t : expansion) (k e : Z) : Prop :=
  exists v, eval env f = Double v /\ finite v /\
    close (IZR (monomials t)) (IZR k) (real v) (expansion_value xs t * pow2 (- e)).

Let aligned_fraction f t k from to e top : (monomials t <= 2 ^ 18)%Z -> (0 <= k)%Z ->
  eval env from = Int e -> eval env to = Int top -> (- 2 ^ 30 <= e - top <= 0)%Z ->
  is_fraction f t k e -> is_fraction (aligned_expr f from to) t (k + 1 + 1) top.
Proof.
  intros Hshort Hk Efrom Eto Hgap (v & Ev & Fv & Hv & Hx & Herror). unfold aligned_expr.
  set (gap := Binary IMax _ _).
  destruct (eval_power env gap (Z.max (e - top) (-60))) as (scale & Escale & Fscale & Hscale);
    [unfold gap; evaluate; rewrite Efrom, Eto; evaluate; now rewrite wrap32_small by lia | lia|].
  exists (on_doubles Times v scale). split; [exact (f_equal2 (apply_binary DMul) Ev Escale)|].
  rewrite !plus_IZR. apply operation_close; [generalize (counts_positive t); lia | easy ..|].
  cbn [on_reals]. replace (- top)%Z with (- e + (e - top))%Z by lia.
  rewrite Hscale, bpow_plus, <- Rmult_assoc. set (x := _ * pow2 (- e)) in *.
  assert (Hfactor : forall g, (g <= 0)%Z -> Rabs (pow2 g) <= 1)
    by (intros; rewrite Rabs_pos_eq by apply bpow_ge_0; now apply (bpow_le radix2 _ 0)).
  assert (Hclamp : Rabs (pow2 (Z.max (e - top) (-60)) - pow2 (e - top)) <= roundoff).
  { apply Rabs_le. destruct (Z.max_spec (e - top) (-60)) as [[Hlow ->]|[_ ->]]; [|lra].
    generalize (bpow_lt radix2 _ _ Hlow), (bpow_gt_0 radix2 (e - top)),
      (bpow_lt radix2 (-60) (-53) eq_refl). change (pow2 (-53)) with roundoff. lra. }
  generalize (abs_product _ _ _ _ Hv (Hfactor (Z.max (e - top) (-60)) ltac:(lia))),
    (abs_product _ _ _ _ Hx (Hfactor (e - top)%Z ltac:(lia))),
    (Rabs_le_inv _ _ (abs_product _ _ _ _ Hv Hclamp)),
    (Rabs_le_inv _ _ (abs_product _ _ _ _ Herror (Hfactor (e - top)%Z ltac:(lia)))).
  intros. repeat split; [| |apply Rabs_le]; lra.
Qed.

Let coordinate_fraction i :
  is_fraction (wide_fraction (Coordinate i)) (Coordinate i) 1 (exponent (argument xs i) + 53).
Proof.
  assert (Fx := argument_finite xs i xs_finite).
  destruct (field_ranges _ Fx) as [Hm _], (decode _ Fx) as (_ & _ & _ & Hx).
  destruct (nearest_double_int _ Hm) as [Fm Rm], (power_of_two (-53)) as (Fu & Ru & _); [lia|].
  eexists (on_doubles Times _ _). split.
  { cbn [wide_fraction]. evaluate. now rewrite (eval_significand _ _ _ (eval_argument xs i) Fx). }
  rewrite (plus_IZR 0 1 : 1 = _). apply operation_close; [easy ..|].
  cbn [on_reals expansion_value monomials]. rewrite Rm, Ru, Hx, dyadic_scale.
  replace (_ + - _)%Z with (-53)%Z by lia. unfold dyadic. change (pow2 (-53)) with roundoff.
  apply IZR_lt in Hm. rewrite abs_IZR in Hm. apply Rabs_def2 in Hm.
  change (2 ^ 53)%Z with 9007199254740992%Z in Hm. repeat split; apply Rabs_le; lra.
Qed.

Let wide_correct t : (monomials t <= 2 ^ 18)%Z -> (wide_steps t <= 2 ^ 18)%Z ->
  exists e, eval env (wide_exponent t) = Int e /\ (Z.abs e <= 1024 * wide_steps t)%Z /\
    is_fraction (wide_fraction t) t (wide_steps t) e.
Proof.
  induction t as [i|o a IHa b IHb]; intros Hshort Hshallow.
  { assert (Fx := argument_finite xs i xs_finite). destruct (field_ranges _ Fx) as (_ & He & _).
    exists (exponent (argument xs i) + 53)%Z.
    split; [|split; [cbn [wide_steps]; lia | apply coordinate_fraction]].
    cbn [wide_exponent]. evaluate. rewrite (eval_exponent _ _ _ (eval_argument xs i) Fx).
    evaluate. now rewrite wrap32_small by lia. }
  destruct (counts_positive a) as [Ma Sa], (counts_positive b) as [Mb Sb].
  assert (Hparts : (monomials a <= monomials a * monomials b /\
    monomials b <= monomials a * monomials b)%Z) by (clear - Ma Mb; nia).
  destruct IHa as (ea & Ea & Ra & Ha), IHb as (eb & Eb & Rb & Hb);
    try (destruct o; cbn [monomials wide_steps] in *; lia).
  exists (match o with Times => ea + eb | _ => Z.max ea eb end)%Z.
  assert (Etop : eval env (wide_exponent (Combined o a b)) =
    Int (match o with Times => ea + eb | _ => Z.max ea eb end)).
  { cbn [wide_exponent eval]. rewrite Ea, Eb. destruct o; try reflexivity.
    evaluate. cbn [wide_steps] in Hshallow. now rewrite wrap32_small by lia. }
  split; [exact Etop|]. split; [destruct o; cbn [wide_steps]; lia|].
  destruct o; cbn [wide_fraction monomials wide_steps] in *.
  1, 2: edestruct aligned_fraction with (3 := Ea) (4 := Etop) (6 := Ha)
    as (va & Eva & Fa & Ca); [lia ..|].
  1, 2: edestruct aligned_fraction with (3 := Eb) (4 := Etop) (6 := Hb)
    as (vb & Evb & Fb & Cb); [lia ..|].
  1: exists (on_doubles Plus va vb); split; [exact (f_equal2 (apply_binary DAdd) Eva Evb)|].
  2: exists (on_doubles Minus va vb); split; [exact (f_equal2 (apply_binary DSub) Eva Evb)|].
  1, 2: set (k := Z.max (wide_steps a) (wide_steps b)) in *.
  1, 2: replace (IZR (k + 3)) with (IZR (k + 2) + 1) by (rewrite !plus_IZR; ring).
  1, 2: apply operation_close; [cbn [monomials]; lia | easy ..|].
  1, 2: generalize
    (IZR_le ((wide_steps a + 1 + 1) * monomials a) ((k + 2) * monomials a)
      ltac:(apply Z.mul_le_mono_nonneg_r; lia)),
    (IZR_le ((wide_steps b + 1 + 1) * monomials b) ((k + 2) * monomials b)
      ltac:(apply Z.mul_le_mono_nonneg_r; lia)).
  1, 2: cbn [monomials expansion_value on_reals]; rewrite !mult_IZR, (plus_IZR (monomials a)).
  1, 2: destruct Ca as (?%Rabs_le_inv & ?%Rabs_le_inv & ?%Rabs_le_inv),
    Cb as (?%Rabs_le_inv & ?%Rabs_le_inv & ?%Rabs_le_inv); repeat split; apply Rabs_le; lra.
  destruct Ha as (va & Eva & Fa & Va & Xa & Da), Hb as (vb & Evb & Fb & Vb & Xb & Db).
  exists (on_doubles Times va vb). split; [exact (f_equal2 (apply_binary DMul) Eva Evb)|].
  rewrite !plus_IZR. apply operation_close; [cbn [monomials]; lia | easy ..|].
  cbn [monomials expansion_value on_reals]. rewrite mult_IZR, Z.opp_add_distr, bpow_plus.
  generalize (abs_product _ _ _ _ Va Vb), (Rabs_le_inv _ _ (abs_product _ _ _ _ Xa Xb)),
    (Rabs_le_inv _ _ (abs_product _ _ _ _ Va Db)), (Rabs_le_inv _ _ (abs_product _ _ _ _ Da Xb)).
  intros. repeat split; [easy | apply Rabs_le; lra ..].
Qed.

Lemma follow_wide t : (wide_steps t * monomials t <= 2 ^ 18)%Z ->
  follow env (wide_tree t) = Returned (Int uncertain) \/
  follow env (wide_tree t) = Returned (Int (sign (expansion_value xs t))).
Proof.
  intros Hsmall. destruct (counts_positive t) as [Hmonomials Hsteps].
  destruct (wide_correct t) as (e & _ & _ & v & Ev & Fv & _ & _ & Herror); [nia | nia|].
  destruct (power_of_two (-35)) as (Flimit & Hlimit & _); [lia|].
  cbn [wide_tree follow]. evaluate. rewrite Ev. evaluate.
  rewrite dcmp_real, abs_real, Hlimit by (rewrite ?abs_finite; assumption).
  destruct (Rcompare_spec (Rabs (real v)) (pow2 (-35))) as [| |Hclear]; [now left .. | right].
  apply IZR_le in Hsmall. rewrite mult_IZR in Hsmall. change (2 ^ 18)%Z with 262144%Z in Hsmall.
  change (pow2 (-35)) with (/ 34359738368) in Hclear. cbn [holds comparison_value Z.ltb Z.compare].
  rewrite (eval_sign _ _ _ Ev Fv) by (intros Hzero; rewrite Hzero, Rabs_R0 in Hclear; lra).
  rewrite (sign_of_close _ (expansion_value xs t * pow2 (- e))) by lra. unfold sign.
  now rewrite <- (Rmult_0_l (pow2 (- e))), Rcompare_mult_r, Rmult_0_l by apply bpow_gt_0.
Qed.
End Evaluation.

(** A method of this shape gives up or returns the exact sign. *)
Theorem wide_range_sound t arity m xs det : shape always m arity = wide_tree t ->
  (wide_steps t * monomials t <=? 2 ^ 18)%Z = true -> length xs = arity ->
  expansion_value xs t = det -> sound_stage m xs det.
Proof.
  intros Hshape Hsmall%Z.leb_le Harity <- Hfinite. unfold returns.
  rewrite (call_shape always), Harity, Hshape. now apply follow_wide.
Qed.
