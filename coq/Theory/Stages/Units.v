(** What the integer stages share: if every difference is an integer number of units 2^u, the
    polynomial of those integers has the sign of the real one. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core.
From Plumbline Require Export Stages.Trees.
Import ListNotations.
Local Open Scope Z_scope.

Definition on_integers (o : operator) := match o with Plus => Z.add | Minus => Z.sub | Times =>
  Z.mul end.

Fixpoint integer (z : difference -> Z) (p : polynomial) : Z :=
  match p with Leaf d _ => z d | Op o a b => on_integers o (integer z a) (integer z b) end.

(** A bound on the polynomial, given one on every difference. *)
Fixpoint largest (limit : Z) (p : polynomial) : Z :=
  match p with
  | Leaf _ _ => limit
  | Op Times a b => largest limit a * largest limit b
  | Op _ a b => largest limit a + largest limit b
  end.

Lemma largest_correct z limit p :
  (forall d, In d (differences p) -> Z.abs (z d) <= limit) ->
  Z.abs (integer z p) <= largest limit p.
Proof.
  induction p as [d s|o a IHa b IHb]; intros Hleaves; [apply Hleaves; now left|].
  rewrite differences_op in Hleaves.
  assert (Ha := IHa ltac:(auto using in_or_app)). assert (Hb := IHb ltac:(auto using in_or_app)).
  destruct o; cbn; [lia | lia|]. rewrite Z.abs_mul. apply Z.mul_le_mono_nonneg; lia.
Qed.

(** A difference of integers that stand for the arguments. *)
Definition integer_difference (z : nat -> Z) (d : difference) : Z :=
  match subtrahend d with Some j => z (minuend d) - z j | None => z (minuend d) end.

Definition difference_expr (subtract : binary) (operand : nat -> expr) (d : difference) : expr :=
  match subtrahend d with
  | Some j => Binary subtract (operand (minuend d)) (operand j)
  | None => operand (minuend d)
  end.

Lemma integer_difference_correct xs z unit d :
  (forall i, In i (operands d) -> real (argument xs i) = dyadic (z i) unit) ->
  exact_difference xs d = dyadic (integer_difference z d) unit.
Proof.
  unfold exact_difference, integer_difference, operands, dyadic. intros Hoperands.
  destruct (subtrahend d); rewrite !Hoperands, ?minus_IZR by (cbn; auto); ring.
Qed.

Theorem integer_sign x z unit p : homogeneous p = true ->
  (forall d, In d (differences p) -> x d = dyadic (z d) (unit * Z.of_nat (leaf_degree d))) ->
  sign (exact x p) = Z.sgn (integer z p).
Proof.
  intros Hhomogeneous Hleaves. rewrite <- (sign_dyadic _ (unit * Z.of_nat (degree p))). f_equal.
  induction p as [d s|o a IHa b IHb].
  - apply Nat.eqb_eq in Hhomogeneous. unfold degree. cbn. rewrite Hhomogeneous. apply Hleaves.
    now left.
  - apply homogeneous_op in Hhomogeneous as (Ha & Hb & Hsame). rewrite differences_op in Hleaves.
    cbn [exact integer]. rewrite IHa, IHb by auto using in_or_app. unfold dyadic.
    destruct o; cbn [on_reals on_integers].
    + unfold degree. cbn [scale_of]. rewrite <- Hsame, plus_IZR by easy. ring.
    + unfold degree. cbn [scale_of]. rewrite <- Hsame, minus_IZR by easy. ring.
    + rewrite degree_times, Nat2Z.inj_add, Z.mul_add_distr_l, bpow_plus, mult_IZR. ring.
Qed.

(** A row of tests either gives up or passes them all. *)
Lemma follow_tests {A} env (test : A -> tree -> tree) (passed : A -> Prop) items last :
  (forall a next, follow env (test a next) = follow env give_up \/
                  passed a /\ follow env (test a next) = follow env next) ->
  follow env (fold_right test last items) = follow env give_up \/
  Forall passed items /\ follow env (fold_right test last items) = follow env last.
Proof.
  intros Htest. induction items as [|a items IH]; cbn [fold_right]; [now right|].
  destruct (Htest a (fold_right test last items)) as [Hgives_up|[Ha ->]]; [now left|].
  destruct IH as [|[]]; auto.
Qed.

(** The minimum of a term over all arguments. *)
Definition minimum_expr (term : nat -> expr) (arity : nat) : expr :=
  fold_left (fun so_far i => Binary IMin so_far (term i)) (seq 1 (arity - 1)) (term 0%nat).

Lemma eval_minimum env term (f : nat -> Z) arity : (forall i, eval env (term i) = Int (f i)) ->
  exists best, eval env (minimum_expr term arity) = Int (f best) /\
    forall i, (i <= arity - 1)%nat -> f best <= f i.
Proof.
  intros Hterm. unfold minimum_expr. induction (arity - 1)%nat as [|n (best & Hbest & Hall)].
  - exists 0%nat. split; [apply Hterm|]. now intros i ->%Nat.le_0_r.
  - rewrite seq_S, fold_left_app. cbn [fold_left eval Nat.add]. rewrite Hbest, Hterm. evaluate.
    destruct (Z.min_spec (f best) (f (S n))) as [[Hle ->]|[Hle ->]].
    all: eexists; (split; [reflexivity|]); intros i [Hi%Hall| ->]%Nat.le_succ_r; lia.
Qed.

(** The differences use only real arguments, and agree with [is_weight] on which are weights. *)
Definition operands_suit (arity : nat) (is_weight : nat -> bool) (ds : list difference) : bool :=
  forallb (fun d =>
    forallb (fun i => (i <? arity)%nat && eqb (is_weight i) (squared d)) (operands d)) ds.

Lemma operands_suit_correct arity is_weight ds d i : operands_suit arity is_weight ds = true ->
  In d ds -> In i (operands d) -> (i < arity)%nat /\ is_weight i = squared d.
Proof.
  intros Hall Hd Hi. apply (proj1 (forallb_forall _ _) Hall) in Hd.
  now apply (proj1 (forallb_forall _ _) Hd), andb_prop in Hi as [?%Nat.ltb_lt ?%eqb_prop].
Qed.

Definition unit_expr (arity : nat) (is_weight : nat -> bool) : expr :=
  minimum_expr
    (fun i => if is_weight i then Binary IShr (grain_expr (Arg i)) (int 1) else grain_expr
      (Arg i)) arity.

(** The unit divides every argument, and its square every weight. *)
Lemma eval_unit xs arity is_weight : Forall finite xs ->
  exists unit, eval (map Double xs) (unit_expr arity is_weight) = Int unit /\
  -1075 <= unit <= 972 /\
    forall i, (i < arity)%nat ->
    (if is_weight i then unit + unit else unit) <= grain (argument xs i).
Proof.
  intros Hfinite. unfold unit_expr. set (term := fun i : nat => if is_weight i then _ else _).
  set (f i := if is_weight i then grain (argument xs i) / 2 else grain (argument xs i)).
  destruct (eval_minimum (map Double xs) term f arity) as (best & Hbest & Hall).
  - intros i. unfold term, f. destruct (is_weight i); evaluate;
      now rewrite (eval_grain _ _ _ (eval_argument xs i) (argument_finite xs i Hfinite)).
  - exists (f best). split; [exact Hbest|]. split.
    + generalize (field_ranges _ (argument_finite xs best Hfinite)). unfold f.
      destruct (is_weight best); div_lia.
    + intros i Hin. assert (Hi := Hall i ltac:(lia)). unfold f at 2 in Hi.
      destruct (is_weight i); div_lia.
Qed.
