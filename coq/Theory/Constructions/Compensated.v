(** Class Compensated: Knuth's and Dekker's exact errors, and a term as a head, a tail and a size.
    *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Flocq Require Pff.Pff2Flocq.
From Plumbline Require Export Constructions.Terms Constructions.Approximation.

(** The steps, for doubles and for their expressions alike. *)
Section Steps.
Context {T : Type} (op : operator -> T -> T -> T) (const : Z -> Z -> T).
Local Infix "+" := (op Plus).
Local Infix "-" := (op Minus).
Local Infix "*" := (op Times).

Definition sum_error a b := let part := a + b - a in (a - (a + b - part)) + (b - part).
Definition difference_error a b := let part := a - b - a in (a - (a - b - part)) - (b + part).
Definition high_half a := let scaled := a * const 134217729 0 in a - scaled + scaled.

Definition product_error a b :=
  let (a_high, b_high) := (high_half a, high_half b) in
  let (a_low, b_low) := (a - a_high, b - b_high) in
  a_high * b_high - a * b + a_high * b_low + a_low * b_high + a_low * b_low.

Definition tail_of (o : operator) a a_tail b b_tail :=
  match o with
  | Plus => sum_error a b + (a_tail + b_tail)
  | Minus => difference_error a b + (a_tail - b_tail)
  | Times => product_error a b + (a * b_tail + a_tail * b)
  end.
End Steps.

(** The kernel would otherwise unfold Flocq's operations first, and take seconds. *)
#[global] Strategy expand [sum_error difference_error high_half product_error tail_of].

Local Open Scope R_scope.

(** If d is finite, it is x. *)
Definition denotes (d : double) (x : R) := finite d -> real d = x.

Lemma denotes_operation o a b x y : denotes a x -> denotes b y ->
  denotes (on_doubles o a b) (rnd (on_reals o x y)).
Proof. now intros Ha Hb (<-%Ha & <-%Hb & Hreal)%operation_finite. Qed.

Lemma denotes_self d : denotes d (real d).
Proof. easy. Qed.

(** Turns a finite expression in doubles into roundings of real numbers. *)
Ltac denote :=
  lazymatch goal with
  | |- denotes (on_doubles _ _ _) _ => apply denotes_operation; denote
  | |- _ => apply denotes_self
  end.

Ltac unround H :=
  lazymatch type of H with
  | finite ?d =>
    let Hd := fresh in eassert (Hd : denotes d _) by denote; rewrite (Hd H); clear Hd;
      cbn [on_reals]
  end.

Local Notation format_real d := (generic_format_B2R 53 1024 d).

Lemma two_sum x y : generic_format radix2 (FLT_exp (-1074) 53) x ->
  generic_format radix2 (FLT_exp (-1074) 53) y ->
  let part := rnd (rnd (x + y) - x) in
  rnd (rnd (x - rnd (rnd (x + y) - part)) + rnd (y - part)) = x + y - rnd (x + y).
Proof.
  intros Fx Fy. cbv zeta. apply (Rplus_eq_reg_l (rnd (x + y))).
  rewrite (Pff2Flocq.TwoSum_correct (-1074) 53); try easy; [ring|].
  intros n. now rewrite Z.even_opp, Z.even_add, negb_involutive; destruct (Z.even n).
Qed.

Lemma sum_error_exact a b : finite (sum_error on_doubles a b) ->
  finite a /\ finite b /\ finite (on_doubles Plus a b) /\
  real (sum_error on_doubles a b) = real a + real b - rnd (real a + real b).
Proof.
  unfold sum_error. intros Ferror. rewrite <- !and_assoc. split.
  - apply operation_finite in Ferror
      as (_ & (Fb & (Fsum & Fa & _)%operation_finite & _)%operation_finite & _). easy.
  - unround Ferror. apply two_sum; apply (format_real _).
Qed.

Lemma difference_error_exact a b : finite (difference_error on_doubles a b) ->
  finite (on_doubles Minus a b) /\
  real (difference_error on_doubles a b) = real a - real b - rnd (real a - real b).
Proof.
  unfold difference_error. intros Ferror. split.
  - now apply operation_finite in
      Ferror as (_ & (_ & (Fsum & _)%operation_finite & _)%operation_finite & _).
  - unround Ferror. etransitivity;
      [|exact (two_sum (real a) (- real b) (format_real a)
        (generic_format_opp _ _ _ (format_real b)))].
    f_equal. unfold Rminus. f_equal. rewrite <- rnd_opp. f_equal. ring.
Qed.

Lemma product_error_close a b : finite (product_error on_doubles nearest_double a b) ->
  finite (on_doubles Times a b) /\
  Rabs (real a * real b - (rnd (real a * real b) + real (product_error on_doubles nearest_double a
    b))) <= tiny.
Proof.
  cbv beta iota zeta delta [product_error high_half]. intros Ferror. split.
  - do 3 apply operation_finite in Ferror as [Ferror _].
    exact (proj1 (proj2 (operation_finite _ _ _ Ferror))).
  - unround Ferror. rewrite (proj2 (nearest_double_int 134217729 eq_refl)).
    replace 134217729 with (pow2 (53 - Z.div2 53) + 1) by (change (134217728 + 1 = 134217729); lra).
    apply Rle_trans with (7 / 2 * pow2 (-1074)).
    + assert (Hswap : forall x y, rnd (x - rnd y) = rnd (- rnd y + x)) by (intros; f_equal; ring).
      rewrite (Hswap _ (real a * real b)).
      exact (proj2 (Pff2Flocq.Dekker radix2 (-1074) 53 _ ltac:(discriminate) eq_refl _ _
        (format_real a) (format_real b) (or_introl eq_refl))).
    + replace tiny with (4503599627370496 * pow2 (-1074))
        by (change 4503599627370496 with (pow2 52); now rewrite <- bpow_plus).
      generalize (bpow_gt_0 radix2 (-1074)). lra.
Qed.

Definition depth_of (o : operator) (a b : Z) : Z := match o with Times => a + b + 2 | _ =>
  Z.max a b + 2 end.
Definition size_operator (o : operator) := match o with Times => Times | _ => Plus end.

Lemma tail_finite o a a_tail b b_tail :
  finite (tail_of on_doubles nearest_double o a a_tail b b_tail) ->
  finite a_tail /\ finite b_tail.
Proof.
  destruct o; cbn [tail_of]; intros (_ & (Fa & Fb & _)%operation_finite & _)%operation_finite; auto.
  apply operation_finite in Fa, Fb. tauto.
Qed.

Lemma operation_approximates o ka xa a a_tail sa kb xb b b_tail sb s :
  let tail := tail_of on_doubles nearest_double o a a_tail b b_tail in
  finite tail -> (0 <= ka <= 1000)%Z -> (0 <= kb <= 1000)%Z ->
  approximates (IZR ka) xa (real a) (real a_tail) sa ->
    approximates (IZR kb) xb (real b) (real b_tail) sb ->
  rnd (on_reals (size_operator o) sa sb) <= s -> least <= s ->
  approximates (IZR (depth_of o ka kb)) (on_reals o xa xb) (real (on_doubles o a b)) (real tail) s.
Proof.
  intros tail Ftail Hka Hkb Ha Hb Hs Hleast. subst tail.
  assert (Hreal : forall k high, (0 <= k <= high)%Z -> 0 <= IZR k <= IZR high)
    by (split; apply IZR_le; lia).
  destruct o; cbn [tail_of depth_of size_operator on_reals] in *; rewrite !plus_IZR.
  all: apply operation_finite in Ftail as (Ferror & Frest & ->).
  1, 2: apply (deeper _ (IZR (Z.max ka kb))) in Ha, Hb; try (apply Hreal; lia).
  - apply sum_error_exact in Ferror as (_ & _ & Fhead & ->). unround Fhead. unround Frest.
    eapply sum_approximates; eauto. apply Hreal. lia.
  - apply difference_error_exact in Ferror as (Fhead & ->). unround Fhead. unround Frest.
    apply opposite in Hb. eapply sum_approximates; eauto. apply Hreal. lia.
  - apply product_error_close in Ferror as (Fhead & Hclose). unround Fhead. unround Frest.
    eapply product_approximates; try eassumption; now apply Hreal.
Qed.

Fixpoint head_expr (t : term) : fexpr :=
  match t with
  | Atom a => atom_expr a
  | Node o a b => FOp o (head_expr a) (head_expr b)
  end.

(** A difference of two atoms has an exact tail, and is its own size. *)
Definition is_gap o a b := match o, a, b with Minus, Atom _, Atom _ => true | _, _, _ => false end.

Fixpoint tail_expr (t : term) : fexpr :=
  match t with
  | Atom _ => FConst 0 0
  | Node o a b =>
    if is_gap o a b then difference_error FOp (head_expr a) (head_expr b)
    else tail_of FOp FConst o (head_expr a) (tail_expr a) (head_expr b) (tail_expr b)
  end.

(** Each factor is raised by 2^-floor, which keeps every size above [least]. *)
Fixpoint size_expr (floor : Z) (t : term) : fexpr :=
  let own := FOp Plus (FAbs (head_expr t)) (FConst 1 (- floor)) in
  match t with
  | Atom _ => own
  | Node o a b => if is_gap o a b then own
    else FOp (size_operator o) (size_expr floor a) (size_expr floor b)
  end.

Fixpoint depth (t : term) : Z :=
  match t with Atom _ => 0 | Node o a b => if is_gap o a b then 1
    else depth_of o (depth a) (depth b) end.

Fixpoint factors (t : term) : Z :=
  match t with
  | Atom _ => 1
  | Node Times a b => factors a + factors b
  | Node _ a b => Z.max (factors a) (factors b)
  end.

Lemma counts_positive t : (0 <= depth t /\ 1 <= factors t)%Z.
Proof. induction t as [|o a IHa b IHb]; cbn; [|destruct (is_gap o a b), o; cbn]; lia. Qed.

Lemma rnd_pow2 e : (-1074 <= e)%Z -> rnd (pow2 e) = pow2 e.
Proof. intros He. rewrite <- dyadic_1. now apply rnd_dyadic. Qed.

Lemma raised e (x : double) : (-1074 <= e <= 0)%Z -> let sum :=
  on_doubles Plus x (nearest_double 1 e) in
  finite sum -> 0 <= real x -> finite x /\ real x <= real sum /\ pow2 e <= real sum.
Proof.
  cbv zeta. intros He (Fx & _ & ->)%operation_finite Hx.
  destruct (power_of_two e) as (_ & -> & _); [lia|].
  assert (Hpositive := bpow_gt_0 radix2 e). cbn [on_reals]. split; [exact Fx|].
  split; [rewrite <- (rnd_real x) at 1 | rewrite <- (rnd_pow2 e) at 1 by lia]; apply rnd_le; lra.
Qed.

Section Evaluation.
Variables (xs : list double) (arity : nat) (floor : Z).
Hypothesis floor_nonnegative : (0 <= floor)%Z.
Local Notation val := (value_of xs).

Lemma atom_exact a : well_formed arity (Atom a) = true ->
  real (val (head_expr (Atom a))) = term_value xs (Atom a).
Proof. apply atom_is_exact. Qed.

Let value_of_tail o a a_tail b b_tail : val (tail_of FOp FConst o a a_tail b b_tail) =
  tail_of on_doubles nearest_double o (val a) (val a_tail) (val b) (val b_tail).
Proof. destruct o; cbv - [dadd dsub dmul nearest_double value_of]; cbn [value_of on_doubles];
  reflexivity. Qed.

Theorem term_approximates t : well_formed arity t = true ->
  (depth t <= 1000)%Z -> (floor * factors t <= 900)%Z ->
  finite (val (tail_expr t)) -> finite (val (size_expr floor t)) ->
  pow2 (- (floor * factors t)) <= real (val (size_expr floor t)) /\
  approximates (IZR (depth t)) (term_value xs t) (real (val (head_expr t)))
    (real (val (tail_expr t)))
    (real (val (size_expr floor t))).
Proof.
  assert (Hown : forall h, let s := on_doubles Plus (Babs h) (nearest_double 1 (- floor)) in
    (floor <= 900)%Z -> finite s -> Rabs (real h) <= real s /\ pow2 (- floor) <= real s).
  { intros h s Hfloor Fs. rewrite <- abs_real. apply raised; [lia | easy|]. rewrite abs_real.
    apply Rabs_pos. }
  induction t as [a|o a IHa b IHb]; intros Hformed Hdepth Hfloor.
  - cbn [factors] in *. rewrite Z.mul_1_r in *. intros _ [Hhead Hleast]%Hown; [|easy].
    split; [exact Hleast|]. rewrite <- (atom_exact a Hformed). now apply exactly.
  - apply andb_prop in Hformed as [Wa Wb]. cbn [tail_expr size_expr depth] in *.
    assert (Hleast : least <= pow2 (- (floor * factors (Node o a b)))) by (apply bpow_le; lia).
    destruct (is_gap o a b) eqn:Hgap.
    + destruct o, a as [a|], b as [b|]; try discriminate. change (factors _) with 1%Z in *.
      rewrite Z.mul_1_r in *. change (term_value xs _) with (term_value xs (Atom a) - term_value xs
        (Atom b)).
      rewrite <- !atom_exact by assumption.
      change (head_expr (Node _ ?a ?b)) with (FOp Minus (head_expr a) (head_expr b)).
      generalize (head_expr (Atom a)), (head_expr (Atom b)). intros ea eb.
      change (val (difference_error FOp ea eb)) with (difference_error on_doubles (val ea)
        (val eb)).
      cbn [value_of]. intros [Fhead ->]%difference_error_exact [Hhead Hsize]%Hown; [|easy].
      split; [exact Hsize|]. revert Hhead. unround Fhead. intros Hhead. apply exact_gap; lra.
    + rewrite value_of_tail. cbn [value_of head_expr term_value].
      intros Ftail (Fsa & Fsb & ->)%operation_finite.
      destruct (tail_finite _ _ _ _ _ Ftail) as [Fta Ftb], (counts_positive a), (counts_positive b).
      assert (Hparts : (depth a <= 1000 /\ depth b <= 1000 /\ floor * factors a <=
        floor * factors (Node o a b) /\
        floor * factors b <= floor * factors (Node o a b))%Z) 
        by (clear - Hdepth floor_nonnegative; generalize (counts_positive a), (counts_positive b);
            destruct o; cbn [depth_of factors] in *; nia).
      destruct IHa as [La Aa], IHb as [Lb Ab]; try (assumption || lia).
      assert (Hsize : pow2 (- (floor * factors (Node o a b))) <=
        rnd (on_reals (size_operator o) (real (val (size_expr floor a)))
          (real (val (size_expr floor b))))).
      { rewrite <- rnd_pow2 at 1 by lia. apply rnd_le.
        assert (pow2 (- (floor * factors (Node o a b))) <= pow2 (- (floor * factors a)))
          by (apply bpow_le; lia).
        assert (Hb := bpow_gt_0 radix2 (- (floor * factors b))).
        destruct o; cbn [size_operator on_reals]; try lra. cbn [factors].
        rewrite Z.mul_add_distr_l, Z.opp_add_distr, bpow_plus.
        apply Rmult_le_compat; auto using bpow_ge_0. }
      split; [exact Hsize|]. eapply operation_approximates; try eassumption; (lia || lra).
Qed.
End Evaluation.
