(** The stage for ties and exact zeros. The filter proposes a sum of two doubles, and residues show
    that the quotient is exactly that: an integer is zero if enough coprime moduli divide it. *)

From Coq Require Import Bool List Reals ZArith Znumtheory Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Constructions.Residues Constructions.Filter.
Import ListNotations.
Local Open Scope Z_scope.

(** (origin - a - b) * denominator + numerator, where a and b follow the other arguments. *)
Definition excess (arity : nat) (q : quotient) : term :=
  let offset := Node Minus (Node Minus (Atom (origin q)) (Atom (Input arity)))
    (Atom (Input (arity + 1))) in
  Node Plus (Node Times offset (denominator q)) (numerator q).

Fixpoint try_widths (residue : method) (arity : nat) (bits answer : expr) (so_far : Z) (ws :
  list Z) : tree :=
  match ws with
  | [] => Answer nan_expr
  | w :: others =>
    bind residue (all_arguments arity ++ [int w; int (reciprocal w)]) (fun flag =>
      Branch IfEq flag (int 0)
        (Branch IfGt bits (int (so_far + w - 1)) (try_widths residue arity bits answer (so_far + w)
          others) (Answer answer))
        (Answer nan_expr))
  end.

Fixpoint are_enough (product so_far : Z) (ws : list Z) : bool :=
  match ws with
  | [] => true
  | w :: others =>
    let M := 2 ^ w - 1 in
    (Z.gcd product M =? 1) && (Z.gcd M 2 =? 1) && (2 ^ (so_far + w - 1) <? product * M) &&
      are_enough (product * M) (so_far + w) others
  end.

Lemma follow_widths h xs t residue bits answer count m e :
  is_residue_method h (length xs) t residue ->
  Forall finite xs -> well_formed (length xs) t = true -> eval (map Double xs) bits = Int count ->
  term_value xs t = dyadic m e -> Z.abs m <= 2 ^ count ->
  forall ws product so_far, incl ws widths -> are_enough product so_far ws = true ->
    (product | m) ->
  let outcome := follow (map Double xs) (try_widths residue (length xs) bits answer so_far ws) in
  outcome = Returned (Double B754_nan) \/ m = 0 /\ outcome = Returned (eval (map Double xs) answer).
Proof.
  intros Hresidue Hfinite Hformed Hbits Hvalue Hm. cbv zeta.
  induction ws as [|w others IH]; intros product so_far; [now left|].
  intros [Hw Hothers]%incl_cons_inv.
  intros [[[Hcoprime%Z.eqb_eq Hodd%Z.eqb_eq]%andb_prop Hlarge%Z.ltb_lt]%andb_prop Henough]%andb_prop
    [k Hk].
  destruct (execute_residue _ _ _ _ w Hresidue Hw Hfinite Hformed) as (flag & Hflag & Hzero).
  cbn [try_widths bind follow eval]. rewrite map_app, eval_same_arguments.
  cbn [map eval constant_value].
  rewrite Hflag, Hbits. cbn [holds]. destruct (Z.eqb_spec flag 0) as [Hdivides%Hzero|]; [|now left].
  rewrite Hvalue in Hdivides. apply congruent_zero in Hdivides; [|exact Hodd].
  assert (Hboth : (product * (2 ^ w - 1) | m)).
  { rewrite Hk, (Z.mul_comm k) in *. apply Z.mul_divide_mono_l.
    eapply Z.gauss; [exact Hdivides | now rewrite Z.gcd_comm]. }
  destruct (Z.ltb_spec (so_far + w - 1) count) as [|Hcount]; [now apply (IH _ _ Hothers Henough)|].
  right. split; [|reflexivity]. apply (Z.pow_le_mono_r 2) in Hcount; [|easy].
  destruct (Z.eq_dec m 0) as [|Hnonzero]; [easy|]. apply Zdivide_bounds in Hboth; lia.
Qed.

Definition if_exactly_tree (arity : nat) (q : quotient) (residue : method) : tree :=
  let t := excess arity q in
  let sum := compile (FOp Plus (FOp Plus (FArg arity) (FArg (arity + 1))) (FConst 0 0)) in
  let spread := Binary ISub (Binary IAdd (top_exponent_expr (arity + 2)) (int 53))
    (common_unit_expr (arity + 2)) in
  let bits := Binary IAdd (Binary IMul spread (int (term_degree t))) (int (Z.log2_up (weight t))) in
  if_true IsFinite sum (try_widths residue (arity + 2) bits sum 0 widths) (Answer nan_expr).

Definition is_exactness_test h (arity : nat) (q : quotient) (residue m : method) : Prop :=
  shape (narrow 1) m (arity + 2) = if_exactly_tree arity q residue /\
  is_residue_method h (arity + 2) (excess arity q) residue /\
  is_modest (arity + 2) (excess arity q) && forallb (well_formed arity) [Atom (origin q);
    numerator q; denominator q] = true.

Lemma sum_is_nearest a b : let sum := a ⊕ b ⊕ nearest_double 0 0 in finite sum ->
  is_nearest (real a + real b) sum.
Proof.
  intros sum Fsum. destruct (dadd_finite _ _ Fsum) as (Fpart & _ & Hsum). fold sum in Hsum.
  change (real (nearest_double 0 0)) with 0%R in Hsum. rewrite Rplus_0_r, rnd_real in Hsum.
  destruct (dadd_finite _ _ Fpart) as (_ & _ & Hpart). rewrite Hpart in Hsum.
  destruct (Req_dec (real sum) 0) as [Hzero|]; [|now apply nonzero_is_nearest].
  apply finite_is_nearest; try assumption. rewrite Hsum in Hzero.
  rewrite (rounded_sum_zero _ _ Hzero), Rlt_bool_false by lra.
  rewrite Hzero in Hpart. subst sum. destruct (a ⊕ b) as [[]| | |s m e Hbounded]; try easy.
  apply (eq_0_F2R radix2) in Hpart. now destruct s.
Qed.

Lemma exactness_test_rounds h xs q residue m a b : is_exactness_test h (length xs) q residue m ->
  Forall finite xs -> divisor_of xs q <> 0%R -> sound_rounding (call m (xs ++ [a; b])) xs q.
Proof.
  intros (Hshape & Hresidue & [(Hformed & Hdegree & Hweight)%modest_parts Hparts]%andb_prop) Hfinite
    Hdivisor.
  set (ys := xs ++ [a; b]). assert (Hlength : length ys = (length xs + 2)%nat) by apply app_length.
  assert (argument ys (length xs) = a /\ argument ys (length xs + 1) = b) as [Ha Hb]
    by (unfold argument, ys; now rewrite nth_middle, app_nth2_plus).
  assert (Hnan : sound_rounding (Returned (Double B754_nan)) xs q) by now exists B754_nan.
  rewrite (call_shape (narrow 1)), Hlength, Hshape. unfold if_exactly_tree. rewrite <- Hlength in *.
  rewrite (follow_if_finite _ _ _ _ _ (eval_compile ys _)). cbn [value_of on_doubles].
  rewrite Ha, Hb.
  destruct (is_finite _) eqn:Fsum; [|exact Hnan].
  assert (Fys : Forall finite ys).
  { apply dadd_finite in Fsum as [(Fa & Fb & _)%dadd_finite _]. apply Forall_app. auto. }
  destruct (eval_common_unit ys (length ys) Fys) as (unit & Hunit & Hrange & Hdivides).
  destruct (eval_top_exponent ys (length ys) Fys) as (top & Htop & Hspan & Hbounds).
  set (t := excess _ q) in *. set (bits := Binary IAdd (Binary IMul _ _) _). set (sum := compile _).
  assert (Hbits : eval (map Double ys) bits =
    Int (term_degree t * (top + 53 - unit) + Z.log2_up (weight t))).
  { unfold bits. evaluate. rewrite Hunit, Htop. evaluate.
    now rewrite (wrap32_small (top + 53)), (wrap32_small (_ - unit)), (wrap32_small (_ * _)),
      wrap32_small, Z.mul_comm by nia. }
  assert (Hvalue := units_correct ys unit Fys (proj2 Hrange) Hdivides t Hformed).
  assert (Hsize := units_bound ys unit (top + 53) Fys (proj2 Hrange) Hdivides ltac:(lia)
    ltac:(intros i Hi%Hbounds; lia) t Hformed).
  destruct (follow_widths _ _ _ _ _ sum _ _ _ Hresidue Fys Hformed Hbits Hvalue Hsize widths 1 0
    (incl_refl _) eq_refl (Z.divide_1_l _)) as [->|[Hzero ->]]; [exact Hnan|].
  unfold sum. rewrite eval_compile. cbn [value_of on_doubles]. rewrite Ha, Hb. eexists.
  split; [reflexivity|].
  intros _. split; [exact Hdivisor|].
  replace (value_of_quotient xs q) with (real a + real b)%R; [now apply sum_is_nearest|].
  rewrite Hzero in Hvalue. unfold dyadic in Hvalue. rewrite Rmult_0_l in Hvalue.
  change (((term_value ys (Atom (origin q)) - real (argument ys (length xs)) - real
    (argument ys (length xs + 1))) *
    term_value ys (denominator q) + term_value ys (numerator q))%R = 0%R) in Hvalue.
  cbn [forallb] in Hparts. rewrite !andb_true_iff in Hparts. rewrite Ha, Hb in Hvalue.
  unfold ys in Hvalue.
  rewrite !term_value_app in Hvalue by easy. unfold value_of_quotient, divisor_of in *.
  apply Rmult_eq_reg_r with (2 := Hdivisor). field_simplify; [lra | easy].
Qed.

Definition with_doubles (arity : nat) (more : list expr) := all_arguments arity ++ more.

(** Tries zero if the enclosure holds it, and otherwise the middle of its ends. *)
Definition ties_tree (arity : nat) (filter test : method) : tree :=
  let '(zero, down, up) := (double_expr 0 0, double_expr (-1) 0, double_expr 1 0) in
  let half e := Binary DMul e (double_expr 1 (-1)) in
  bind filter (with_doubles arity [down; down]) (fun low =>
  bind filter (with_doubles arity [up; up]) (fun high =>
    let middle := bind test (with_doubles arity [half low; half high]) Answer in
    if_true IsFinite low
      (Branch IfLt (Binary DCmpG low zero) (int 0)
        (Branch IfGt (Binary DCmpL high zero) (int 0) (bind test (with_doubles arity [zero;
          zero]) Answer) middle) middle)
      (Answer nan_expr))).

Lemma execute_with_doubles xs m more ds : map (eval (map Double xs)) more = map Double ds ->
  execute m (map (eval (map Double xs)) (with_doubles (length xs) more)) = call m (xs ++ ds).
Proof. intros Hmore. unfold with_doubles, call. now rewrite !map_app, eval_same_arguments, Hmore.
  Qed.

Theorem ties_round xs q c round filter h residue test m :
  shape (narrow 0) m (length xs) = ties_tree (length xs) filter test ->
  is_filter (length xs) c q round filter -> is_exactness_test h (length xs) q residue test ->
  Forall finite xs -> sound_rounding (call m xs) xs q.
Proof.
  intros Hshape Hfilter Htest Hfinite. rewrite (call_shape (narrow 0)), Hshape. unfold ties_tree.
  assert (Hend : forall z, _) by
    exact (fun z => eq_trans (execute_with_doubles xs filter [double_expr z 0; double_expr z 0] [_;
      _] eq_refl)
      (call_filter _ _ _ _ _ (nearest_double z 0) (nearest_double z 0) Hfilter)).
  edestruct follow_bind as [Hlow ->]; [apply Hend|].
  edestruct follow_bind as [Hhigh ->]; [apply Hend|].
  rewrite (follow_if_finite _ _ _ _ _ Hlow).
  destruct (is_finite _) eqn:Flow; [|now exists B754_nan].
  eapply rounded_sound in Flow as [Hdivisor _]; [|apply enclosure_of_encloses, Hfilter].
  revert Hlow Hhigh. generalize (Result filter (with_doubles (length xs) [double_expr (-1) 0;
    double_expr (-1) 0])),
    (Result filter (with_doubles (length xs) [double_expr 1 0; double_expr 1 0])).
    intros low high Hlow Hhigh.
  cbn [follow eval double_expr]. rewrite !follow_tail_call, Hlow, Hhigh. evaluate.
  destruct (holds IfLt _ _); [destruct (holds IfGt _ _)|].
  all: erewrite (execute_with_doubles _ _ _ [_; _]) by (cbn [map eval double_expr]; rewrite ?Hlow,
    ?Hhigh; reflexivity).
  all: eapply exactness_test_rounds; eassumption.
Qed.
