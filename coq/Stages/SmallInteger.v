(** The stage for int coordinates with small differences. Longs may wrap on the way; the result is
    right because it fits. *)

From Coq Require Import Bool List Reals ZArith Lia.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Stages.Units.
Local Open Scope Z_scope.

Definition whole_expr (i : nat) := Unary I2L (Unary D2I (Arg i)).

Fixpoint long_expr (p : polynomial) : expr :=
  match p with
  | Leaf d _ => difference_expr LSub whole_expr d
  | Op o a b => Binary (match o with Plus => LAdd | Minus => LSub | Times => LMul end) (long_expr a) (long_expr b)
  end.

Definition if_whole (i : nat) (next : tree) :=
  Branch IfEq (Binary DCmpL (Arg i) (Unary I2D (Unary D2I (Arg i)))) (int 0) next give_up.

Definition if_small (limit : Z) (d : difference) (next : tree) :=
  Branch IfGt (Binary LCmp (Unary LAbs (difference_expr LSub whole_expr d)) (long limit)) (int 0) give_up next.

Definition small_integer_tree (c : certified) (inputs : list difference) (limit : Z) : tree :=
  fold_right if_whole (fold_right (if_small limit) (Answer (Unary LSignum (long_expr (poly c)))) inputs)
    (seq 0 (arity c)).

Fixpoint limit_in (t : tree) : Z :=
  match t with
  | Branch IfEq _ _ next _ => limit_in next
  | Branch _ (Binary _ _ (long limit)) _ _ _ => limit
  | _ => 0
  end.

Definition small_integer_suits (c : certified) (inputs : list difference) (limit : Z) : bool :=
  lists_differences c inputs && (largest limit (poly c) <? 2 ^ 63) &&
  forallb (fun i => i <? arity c)%nat (flat_map operands inputs).

Section SmallInteger.
Variable xs : list double.
Hypothesis xs_finite : Forall finite xs.
Local Notation env := (map Double xs).

Let whole i := truncate (2 ^ 31) (argument xs i).

Let whole_range i : - 2 ^ 31 <= whole i < 2 ^ 31.
Proof. unfold whole, truncate. destruct (argument xs i) as [|[]| |]; lia. Qed.

Let eval_difference d : eval env (difference_expr LSub whole_expr d) = Long (integer_difference whole d) /\
  Z.abs (integer_difference whole d) <= 2 ^ 32.
Proof.
  assert (Hwhole : forall i, eval env (whole_expr i) = Long (whole i)).
  { intros i. change (apply_unary I2L (apply_unary D2I (eval env (Arg i))) = Long (whole i)). now rewrite eval_argument. }
  unfold difference_expr, integer_difference. assert (Hi := whole_range (minuend d)).
  destruct (subtrahend d) as [j|]; [assert (Hj := whole_range j); evaluate|];
    rewrite !Hwhole, ?wrap64_small by lia; (split; [reflexivity | lia]).
Qed.

Let eval_long p : eval env (long_expr p) = Long (wrap64 (integer (integer_difference whole) p)).
Proof.
  induction p as [d s|o a IHa b IHb]; cbn [long_expr integer].
  - destruct (eval_difference d) as [-> Hrange]. now rewrite wrap64_small by lia.
  - evaluate. rewrite IHa, IHb. destruct o; evaluate; f_equal; [apply wrap64_add | apply wrap64_sub | apply wrap64_mul].
Qed.

Let whole_test i next : follow env (if_whole i next) = follow env give_up \/
  real (argument xs i) = IZR (whole i) /\ follow env (if_whole i next) = follow env next.
Proof.
  unfold if_whole. generalize (eval_argument xs i). generalize (Arg i). intros x Hx.
  cbn [follow]. evaluate. rewrite Hx. evaluate. fold (whole i).
  destruct (nearest_double_int (whole i)) as [Fwhole <-]; [generalize (whole_range i); lia|].
  generalize (equal_real _ _ (argument_finite xs i xs_finite) Fwhole). unfold dcmp, equal.
  destruct (Bcompare _ _) as [[]|]; auto.
Qed.

Let small_test limit d next : follow env (if_small limit d next) = follow env give_up \/
  Z.abs (integer_difference whole d) <= limit /\ follow env (if_small limit d next) = follow env next.
Proof.
  cbn [if_small follow]. evaluate. destruct (eval_difference d) as [-> Hrange]. evaluate.
  rewrite wrap64_small by lia. unfold Z.le. destruct (_ ?= limit); [now right .. | now left].
Qed.

Lemma follow_small_integer c inputs limit : small_integer_suits c inputs limit = true ->
  let result := follow env (small_integer_tree c inputs limit) in
  result = Returned (Int uncertain) \/ result = Returned (Int (sign (determinant (poly c) xs))).
Proof.
  intros [[Hlisted Hfits%Z.ltb_lt]%andb_prop Hoperands]%andb_prop. unfold small_integer_tree. cbv zeta.
  set (answer := Answer _). set (small_tests := fold_right (if_small limit) answer inputs).
  destruct (follow_tests env _ _ (seq 0 (arity c)) small_tests whole_test) as [->|[Hwhole ->]]; [now left|].
  subst small_tests.
  destruct (follow_tests env _ _ inputs answer (small_test limit)) as [->|[Hsmall ->]]; [now left|].
  rewrite Forall_forall in Hwhole, Hsmall. rewrite forallb_forall in Hoperands.
  assert (Hlargest := largest_correct (integer_difference whole) limit (poly c)
                        (fun d Hd => Hsmall d (lists_differences_correct c _ d Hlisted Hd))).
  right. cbn [answer follow]. evaluate. rewrite eval_long, wrap64_small by lia. do 2 f_equal. symmetry.
  apply (integer_sign _ _ 0); [apply poly_homogeneous|]. intros d Hd%(lists_differences_correct c _ d Hlisted).
  apply integer_difference_correct. intros i Hi. rewrite Hwhole; [symmetry; apply Rmult_1_r|].
  apply in_seq. split; [lia|]. apply Nat.ltb_lt, Hoperands, in_flat_map. now exists d.
Qed.
End SmallInteger.

(** A method of this shape gives up or returns the exact sign, if the limit found in it is low enough. *)
Theorem small_integer_sound c inputs m :
  let limit := limit_in (shape always m (arity c)) in
  shape always m (arity c) = small_integer_tree c inputs limit -> small_integer_suits c inputs limit = true ->
  forall xs, length xs = arity c -> sound_stage m xs (determinant (poly c) xs).
Proof.
  intros limit Hshape Hsuits xs Harity Hfinite. unfold returns.
  rewrite (call_shape always), Harity, Hshape. now apply follow_small_integer.
Qed.
