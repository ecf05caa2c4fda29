(** The last stage of a construction: both polynomials in BigInteger, and one rounding. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Constructions.Ratio.
Import ListNotations.
Local Open Scope Z_scope.

Definition aligned (unit : expr) (gap : Z) (e : expr) :=
  if gap =? 0 then e else Binary BigShl e (Binary IMul unit (int gap)).

Fixpoint units_expr (unit : expr) (t : term) : expr :=
  match t with
  | Atom (Input i) => Binary BigShl (Unary BigOf (significand_expr (Arg i)))
    (Binary ISub (exponent_expr (Arg i)) unit)
  | Atom (Number z) => Unary BigOf (long z)
  | Node Times a b => Binary BigMul (units_expr unit a) (units_expr unit b)
  | Node o a b =>
    Binary (match o with Plus => BigAdd | _ => BigSub end)
      (aligned unit (term_degree a - term_degree t) (units_expr unit a))
      (aligned unit (term_degree b - term_degree t) (units_expr unit b))
  end.

Lemma eval_units xs u unit t : Forall finite xs -> eval (map Double xs) u = Int unit ->
  -1075 <= unit <= 0 ->
  term_degree t <= 100 -> eval (map Double xs) (units_expr u t) = Big (units_of xs unit t).
Proof.
  intros Hfinite Hu Hrange.
  assert (Haligned : forall gap e z, eval (map Double xs) e = Big z -> -100 <= gap <= 0 ->
    eval (map Double xs) (aligned u gap e) = Big (z * 2 ^ (unit * gap))).
  { intros gap e z He Hgap. unfold aligned.
    destruct (Z.eqb_spec gap 0) as [->|]; [now rewrite Z.mul_0_r, Z.mul_1_r|].
    evaluate. rewrite He, Hu. evaluate. now rewrite wrap32_small, Z.shiftl_mul_pow2 by nia. }
  unfold units_of. induction t as [[i|z]|o a IHa b IHb]; [|reflexivity|]; intros Hdegree.
  - assert (Fi := argument_finite xs i Hfinite).
    destruct (field_ranges _ Fi) as (_ & Hexponent & _).
    cbn [units_expr]. evaluate.
    rewrite (eval_significand _ _ _ (eval_argument xs i) Fi),
      (eval_exponent _ _ _ (eval_argument xs i) Fi), Hu.
    evaluate. now rewrite wrap32_small by lia.
  - generalize (degree_nonnegative a), (degree_nonnegative b). intros.
    destruct o; cbn [units_expr units term_degree eval] in *.
    1, 2: now rewrite (Haligned _ _ _ (IHa ltac:(lia))), (Haligned _ _ _ (IHb ltac:(lia))) by lia.
    now rewrite IHa, IHb by lia.
Qed.

Definition whole_numerator q :=
  Node Plus (Node Times (Atom (origin q)) (denominator q)) (numerator q).

Definition exact_quotient_tree (arity : nat) (q : quotient) (nearest : method) : tree :=
  let unit := common_unit_expr arity in
  bind nearest [units_expr unit (whole_numerator q); units_expr unit (denominator q);
    Binary IMul unit (int (term_degree (whole_numerator q) - term_degree (denominator q)))] Answer.

Theorem exact_rounds xs q nearest positive m :
  shape (narrow 2) m (length xs) = exact_quotient_tree (length xs) q nearest ->
    is_ratio nearest positive ->
  is_modest (length xs) (whole_numerator q) && is_modest (length xs) (denominator q) = true ->
  Forall finite xs -> exact_rounding (call m xs) xs q.
Proof.
  intros Hshape Hratio [Hn Hd]%andb_prop Hfinite. rewrite (call_shape (narrow 2)), Hshape.
  destruct (eval_common_unit xs (length xs) Hfinite) as (unit & Hunit & Hrange & Hdivides).
  assert (Hshort : forall t, is_modest (length xs) t = true -> is_short (units_of xs unit t)).
  { intros t (Wt & Hdegree & Hweight)%modest_parts. eexists.
    split; [|apply (units_bound xs unit 1024); try easy].
    - nia.
    - intros i _. generalize (field_ranges _ (argument_finite xs i Hfinite)). lia. }
  destruct (modest_parts _ _ Hn) as (Wn & Dn & _), (modest_parts _ _ Hd) as (Wd & Dd & _).
  unfold exact_quotient_tree. rewrite follow_tail_call. cbn [map eval].
  rewrite !(eval_units xs _ unit), Hunit by easy. evaluate. rewrite wrap32_small by nia.
  edestruct (execute_ratio nearest positive) as (result & Hresult & Hnan & Hnearest);
    [exact Hratio | apply Hshort, Hn | apply Hshort, Hd | | exists result; split; [exact Hresult|]];
      [nia|].
  apply (units_correct xs unit Hfinite) in Wn, Wd; try easy. fold (divisor_of xs q) in Wd.
  assert (Hscale := bpow_gt_0 radix2 (unit * term_degree (denominator q))). unfold dyadic in Wn, Wd.
  split.
  - intros Hzero. apply Hnan, eq_IZR. nra.
  - intros Hdivisor. assert (Hunits : IZR (units_of xs unit (denominator q)) <> 0%R) by nra.
    replace (value_of_quotient xs q) with (term_value xs (whole_numerator q) / divisor_of xs q)%R.
    + eapply (eq_ind _ (fun x => is_nearest x _)); [apply Hnearest; congruence|].
      rewrite Wn, Wd, Z.mul_sub_distr_l. unfold Z.sub, ratio. rewrite bpow_plus, bpow_opp. field.
      lra.
    + unfold value_of_quotient, whole_numerator, divisor_of in *. cbn [term_value on_reals].
      now field.
Qed.
