(** The stage for integer coordinates with small differences. Longs may wrap on the way; the result
    is right because it fits. NaN and infinity fail the test of the differences. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Arith.Splitting Stages.Units.
Local Open Scope Z_scope.

Fixpoint long_expr (p : polynomial) : expr :=
  match p with
  | Leaf d _ => Unary D2L (compile (leaf_expr d))
  | Op o a b =>
    Binary (match o with Plus => LAdd | Minus => LSub | Times => LMul end)
      (long_expr a) (long_expr b)
  end.

(** From degree three on, doubles cost at most four bits of each difference, and are far quicker. *)
Definition in_doubles (p : polynomial) : bool := (3 <=? degree p)%nat.

Definition value_expr (p : polynomial) : expr :=
  if in_doubles p then Unary D2L (compile (poly_expr p)) else long_expr p.

Lemma exact_in_doubles xs z limit p : 1 <= limit -> largest limit p < 2 ^ 53 ->
  (forall d, In d (differences p) ->
     Z.abs (z d) <= limit /\ finite (leaf xs d) /\ real (leaf xs d) = IZR (z d)) ->
  finite (value_of xs (poly_expr p)) /\ real (value_of xs (poly_expr p)) = IZR (integer z p).
Proof.
  intros Hlimit.
  assert (Hpositive : forall q, 1 <= largest limit q) by (induction q as [|[]]; cbn [largest]; lia).
  induction p as [d s|o a IHa b IHb]; intros Hfits Hleaves; [apply Hleaves; now left|].
  assert (Hsize := largest_correct z limit _ (fun d Hd => proj1 (Hleaves d Hd))).
  assert (largest limit a < 2 ^ 53 /\ largest limit b < 2 ^ 53) as [Ha Hb].
  { generalize (Hpositive a), (Hpositive b). clear - Hfits.
    destruct o; cbn [largest] in Hfits; nia. }
  rewrite differences_op in Hleaves.
  destruct (IHa Ha) as [Fa Ra]; [auto using in_or_app|].
  destruct (IHb Hb) as [Fb Rb]; [auto using in_or_app|].
  cbn [poly_expr value_of]. rewrite <- dyadic_0. apply exact_operation; try (assumption || lia).
  - rewrite Ra, Rb, dyadic_0. symmetry.
    destruct o; [apply plus_IZR | apply minus_IZR | apply mult_IZR].
  - rewrite dyadic_0, <- abs_IZR. apply Rle_trans with (pow2 53); [|apply bpow_le; lia].
    apply (IZR_le _ (2 ^ 53)). lia.
Qed.

Definition if_whole (i : nat) (next : tree) :=
  Branch IfEq (Binary DCmpL (Arg i) (Unary DRint (Arg i))) (int 0) next give_up.

Section SmallInteger.
Variables (c : certified) (inputs : list difference).

(** The limit on differences is m * 2^e. *)
Variables m e : Z.

Definition if_small (d : difference) (next : tree) :=
  if_at_most (FAbs (leaf_expr d)) (FConst m e) next give_up.

Definition small_integer_tree : tree :=
  fold_right if_whole (fold_right if_small (Answer (Unary LSignum (value_expr (poly c)))) inputs)
    (seq 0 (arity c)).

Definition small_integer_suits : bool :=
  representable m e && (0 <=? e) && (m * 2 ^ e <? 2 ^ 53) &&
  (1 <=? m * 2 ^ e) &&
  (largest (m * 2 ^ e) (poly c) <? if in_doubles (poly c) then 2 ^ 53 else 2 ^ 63) &&
  lists_differences c inputs && forallb (fun i => i <? arity c)%nat (flat_map operands inputs).

Hypothesis suits : small_integer_suits = true.
Variable xs : list double.
Hypothesis arity_matches : length xs = arity c.
Local Notation env := (map Double xs).

Let whole i := ZnearestE (real (argument xs i)).

Let whole_test i next : follow env (if_whole i next) = follow env give_up \/
  (finite (argument xs i) -> real (argument xs i) = IZR (whole i)) /\
  follow env (if_whole i next) = follow env next.
Proof.
  unfold if_whole. generalize (eval_argument xs i). generalize (Arg i). intros x Hx.
  cbn [follow]. evaluate. rewrite Hx. evaluate. unfold dcmp.
  destruct (Bcompare _ _) as [[]|] eqn:Hequal; auto. right. split; [|reflexivity]. intros Fx.
  destruct (drint_finite _ Fx) as [Fwhole Hwhole]. unfold whole. rewrite <- Hwhole.
  apply (equal_real _ _ Fx Fwhole). unfold equal. now rewrite Hequal.
Qed.

Let small_test d next : follow env (if_small d next) = follow env give_up \/
  at_most (Babs (leaf xs d)) (nearest_double m e) = true /\
  follow env (if_small d next) = follow env next.
Proof.
  unfold if_small. rewrite follow_if_at_most. cbn [value_of]. fold (leaf xs d).
  destruct (at_most _ _); auto.
Qed.

Let eval_long z p :
  (forall d, In d (differences p) -> truncate (2 ^ 63) (leaf xs d) = wrap64 (z d)) ->
  eval env (long_expr p) = Long (wrap64 (integer z p)).
Proof.
  induction p as [d s|o a IHa b IHb]; intros Hleaves; cbn [long_expr integer]; evaluate.
  - rewrite eval_compile, <- Hleaves by now left. reflexivity.
  - rewrite differences_op in Hleaves. rewrite IHa, IHb by auto using in_or_app.
    destruct o; evaluate; f_equal; [apply wrap64_add | apply wrap64_sub | apply wrap64_mul].
Qed.

Lemma follow_small_integer :
  let result := follow env small_integer_tree in
  result = Returned (Int uncertain) \/
  Forall finite xs /\ result = Returned (Int (sign (determinant (poly c) xs))).
Proof.
  generalize suits. unfold small_integer_suits, small_integer_tree.
  rewrite !andb_true_iff, !Z.ltb_lt, !Z.leb_le, forallb_forall.
  intros (((((((Flimit & Hlimit & _)%nearest_double_exact & He) & Hshort) & Hone) & Hfits)
           & Hlisted) & Hoperands).
  rewrite (dyadic_rescale m e 0 He), Z.sub_0_r, dyadic_0 in Hlimit.
  set (answer := Answer _). set (small_tests := fold_right if_small answer inputs).
  destruct (follow_tests env _ _ (seq 0 (arity c)) small_tests whole_test) as [->|[Hwhole ->]];
    [now left | subst small_tests].
  destruct (follow_tests env _ _ inputs answer small_test) as [->|[Hsmall ->]]; [now left | right].
  rewrite Forall_forall in Hwhole, Hsmall. set (z := integer_difference whole).
  assert (Hfinite : Forall finite xs).
  { apply all_finite. rewrite arity_matches. intros i Hi.
    generalize (poly_uses_all c). unfold uses_all. rewrite forallb_forall. intros Huses.
    specialize (Huses i ltac:(apply in_seq; lia)).
    apply existsb_exists in Huses as (j & (d & Hd & Hj)%in_flat_map & ->%Nat.eqb_eq).
    apply (lists_differences_correct c _ d Hlisted), Hsmall in Hd.
    apply (at_most_finite _ _ (unsigned_abs _) Flimit) in Hd as [Fleaf _].
    rewrite abs_finite in Fleaf. now apply (leaf_finite xs d Fleaf). }
  split; [exact Hfinite|].
  assert (Hleaves : forall d, In d (differences (poly c)) ->
    exact_difference xs d = dyadic (z d) 0 /\ Z.abs (z d) <= m * 2 ^ e /\
    finite (leaf xs d) /\ real (leaf xs d) = IZR (z d)).
  { intros d Hd%(lists_differences_correct c _ d Hlisted).
    assert (Hexact : exact_difference xs d = dyadic (z d) 0).
    { apply integer_difference_correct. intros i Hi. rewrite dyadic_0.
      apply Hwhole; [apply in_seq | now apply argument_finite].
      split; [lia|]. apply Nat.ltb_lt, Hoperands, in_flat_map. now exists d. }
    destruct (at_most_finite _ _ (unsigned_abs _) Flimit (Hsmall d Hd)) as [Fleaf Hbelow].
    rewrite abs_finite in Fleaf. rewrite abs_real, Hlimit in Hbelow.
    generalize (small_multiple (z d) 0). cbv zeta. change (pow2 (- 0)) with 1%R.
    rewrite Rmult_1_r, <- Hexact, <- (proj2 (leaf_finite xs d Fleaf)), rnd_real.
    intros [Hinteger Hsize]; [lia | now apply (Rle_lt_trans _ _ _ Hbelow), (IZR_lt _ (2 ^ 53))|].
    rewrite Hinteger, <- abs_IZR in Hbelow. apply le_IZR in Hbelow.
    easy. }
  assert (Hlargest := largest_correct z _ (poly c) (fun d Hd => proj1 (proj2 (Hleaves d Hd)))).
  assert (Hvalue : eval env (value_expr (poly c)) = Long (integer z (poly c))).
  { unfold value_expr. destruct (in_doubles _).
    - destruct (exact_in_doubles xs z _ _ Hone Hfits) as [Fvalue Hreal]; [apply Hleaves|].
      evaluate. rewrite eval_compile. evaluate. f_equal.
      apply truncate_integer; (assumption || lia).
    - rewrite (eval_long z), wrap64_small; [reflexivity | lia|].
      intros d (_ & Hsize & Fleaf & Hinteger)%Hleaves. rewrite wrap64_small by lia.
      apply truncate_integer; (assumption || lia). }
  cbn [answer follow]. evaluate. rewrite Hvalue.
  evaluate. do 2 f_equal. symmetry. apply (integer_sign _ _ 0); [apply poly_homogeneous|].
  apply Hleaves.
Qed.
End SmallInteger.

Fixpoint limit_in (t : tree) : Z * Z :=
  match t with
  | Branch IfEq _ _ next _ => limit_in next
  | Branch _ test _ _ _ => last_double test
  | _ => (0, 0)
  end.

(** A method of this shape gives up or returns the exact sign, if its limit is low enough. *)
Theorem small_integer_sound c inputs m :
  let limit := limit_in (shape always m (arity c)) in
  shape always m (arity c) = small_integer_tree c inputs (fst limit) (snd limit) ->
  small_integer_suits c inputs (fst limit) (snd limit) = true ->
  forall xs, length xs = arity c -> sound_filter m xs (determinant (poly c) xs).
Proof.
  intros limit Hshape Hsuits xs Harity. unfold sound_filter, returns.
  rewrite (call_shape always), Harity, Hshape. now apply follow_small_integer.
Qed.
