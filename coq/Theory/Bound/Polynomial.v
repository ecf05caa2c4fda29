(** A formula as data: the tree of operations, and the differences at its leaves. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core.
From Plumbline Require Export Arith.Doubles.
Import ListNotations.

(** One argument less another, or less nothing. [squared] marks weights, which have degree 2. *)
Record difference := Difference { minuend : nat; subtrahend : option nat; squared : bool }.

Definition difference_eq_dec (a b : difference) : {a = b} + {a <> b}.
Proof. repeat decide equality. Defined.

Definition is_among (ds : list difference) (d : difference) : bool :=
  if in_dec difference_eq_dec d ds then true else false.

Lemma is_among_In ds d : is_among ds d = true -> In d ds.
Proof. unfold is_among. now destruct (in_dec _ _ _). Qed.

Definition operands (d : difference) : list nat :=
  minuend d :: match subtrahend d with Some j => [j] | None => [] end.

Definition leaf_degree (d : difference) : nat := if squared d then 2 else 1.

(** A product of magnitudes, each given by its index, in ascending order. *)
Notation scale := (list nat) (only parsing).

Inductive polynomial := Leaf (d : difference) (s : scale) | Op (o : operator) (a b : polynomial).

Fixpoint leaves (p : polynomial) : list (difference * scale) :=
  match p with Leaf d s => [(d, s)] | Op _ a b => leaves a ++ leaves b end.

Definition differences (p : polynomial) := map fst (leaves p).

Lemma differences_op o a b : differences (Op o a b) = differences a ++ differences b.
Proof. apply map_app. Qed.

Fixpoint insert (g : nat) (s : scale) : scale :=
  match s with
  | h :: t => if g <=? h then g :: s else h :: insert g t
  | [] => [g]
  end.

Fixpoint scale_of (p : polynomial) : scale :=
  match p with
  | Leaf _ s => s
  | Op Times a b => fold_right insert (scale_of b) (scale_of a)
  | Op _ a _ => scale_of a
  end.

Definition degree (p : polynomial) := length (scale_of p).

(** The two sides of every sum have the same scale. *)
Fixpoint homogeneous (p : polynomial) : bool :=
  match p with
  | Leaf d s => length s =? leaf_degree d
  | Op o a b =>
    homogeneous a && homogeneous b &&
    match o with
    | Times => true
    | _ => if list_eq_dec Nat.eq_dec (scale_of a) (scale_of b) then true else false
    end
  end.

Lemma homogeneous_op o a b : homogeneous (Op o a b) = true ->
  homogeneous a = true /\ homogeneous b = true /\ (o <> Times -> scale_of a = scale_of b).
Proof.
  intros [[Ha Hb]%andb_prop Hscales]%andb_prop. repeat split; try assumption.
  destruct o; try easy; now destruct (list_eq_dec _ _ _).
Qed.

Lemma degree_times a b : degree (Op Times a b) = degree a + degree b.
Proof.
  assert (Hinsert : forall g s, length (insert g s) = S (length s)).
  { induction s as [|h t IH]; cbn; [|destruct (g <=? h); cbn]; auto. }
  unfold degree; cbn. induction (scale_of a); cbn; rewrite ?Hinsert; auto.
Qed.

Lemma degree_op o a b : homogeneous (Op o a b) = true ->
  degree a <= degree (Op o a b) /\ degree b <= degree (Op o a b).
Proof.
  intros (_ & _ & Hscales)%homogeneous_op.
  destruct o; [| |rewrite degree_times; lia]; unfold degree; cbn; rewrite Hscales by easy; lia.
Qed.

Local Open Scope R_scope.

(** The polynomial over the reals, given the value of each difference. *)
Fixpoint exact (x : difference -> R) (p : polynomial) : R :=
  match p with Leaf d _ => x d | Op o a b => on_reals o (exact x a) (exact x b) end.

(** The same with every operation rounded, given the rounded differences. *)
Fixpoint computed (y : difference -> R) (p : polynomial) : R :=
  match p with Leaf d _ => y d | Op o a b => rnd (on_reals o (computed y a) (computed y b)) end.

Lemma computed_ext y y' p :
  (forall d, In d (differences p) -> y d = y' d) -> computed y p = computed y' p.
Proof.
  induction p as [d s|o a IHa b IHb]; intros Hsame; cbn [computed]; [apply Hsame; now left|].
  rewrite differences_op in Hsame. rewrite IHa, IHb; auto using in_or_app.
Qed.

(** Whether the polynomial is zero once the differences [ds] are. *)
Fixpoint vanishes (ds : list difference) (p : polynomial) : bool :=
  match p with
  | Leaf d _ => is_among ds d
  | Op Times a b => vanishes ds a || vanishes ds b
  | Op _ a b => vanishes ds a && vanishes ds b
  end.

Lemma vanishes_correct x ds p :
  (forall d, In d ds -> x d = 0) -> vanishes ds p = true -> exact x p = 0.
Proof.
  intros Hzero. induction p as [d s|[] a IHa b IHb]; cbn.
  - auto using is_among_In.
  - intros [->%IHa ->%IHb]%andb_prop. ring.
  - intros [->%IHa ->%IHb]%andb_prop. ring.
  - intros [->%IHa| ->%IHb]%orb_prop; ring.
Qed.

Definition argument (xs : list double) (i : nat) : double :=
  nth i xs (BinarySingleNaN.B754_zero false).

Lemma argument_finite xs i : Forall finite xs -> finite (argument xs i).
Proof.
  intros Hall. destruct (nth_in_or_default i xs (BinarySingleNaN.B754_zero false)) as [Hin|Hzero].
  - now apply (proj1 (Forall_forall _ _) Hall).
  - unfold argument. now rewrite Hzero.
Qed.

Definition exact_difference (xs : list double) (d : difference) : R :=
  match subtrahend d with
  | Some j => real (argument xs (minuend d)) - real (argument xs j)
  | None => real (argument xs (minuend d))
  end.

(** The value whose sign a predicate must return. *)
Definition determinant (p : polynomial) (xs : list double) : R := exact (exact_difference xs) p.
