(** Tactics that run a method of Interval or Directed, and what the methods of Directed promise. *)

From Coq Require Import Bool List Reals ZArith.
From Plumbline Require Export Grid.Execution Interval.Tightest.
Import ListNotations.

Ltac advance :=
  repeat progress (
    cbn [follow eval map nth constant_value apply_unary apply_binary is_undefined holds
      Z.eqb Z.ltb Z.leb Z.compare Pos.eqb Pos.compare Pos.compare_cont negb Z.b2z Z.land Pos.land
      Z.of_N app];
    repeat match goal with
    | |- context [apply_unary (Field 0) (object ?i)] =>
      change (apply_unary (Field 0) (object i)) with (Double (lower i))
    | |- context [apply_unary (Field 1) (object ?i)] =>
      change (apply_unary (Field 1) (object i)) with (Double (upper i))
    end).

Definition sealed_body (m : method) := let (_, _, body) := m in body.

(** The same code, with no more of each callee in sight than a call needs. *)
Ltac seal_callees code :=
  lazymatch code with
  | Call ?callee ?rest =>
    let rest := seal_callees rest in
    lazymatch eval hnf in callee with
    | Method ?parameters ?void _ =>
      uconstr:(Call (Method parameters void (sealed_body callee)) rest)
    end
  | Step ?i ?rest => let rest := seal_callees rest in uconstr:(Step i rest)
  | End => uconstr:(End)
  end.

(** Like [enter], but every callee stays a call and is never expanded. *)
Ltac run m :=
  rewrite (tree_of_correct never m);
  lazymatch eval red in m with
  | Method ?parameters ?void ?code =>
    let code := seal_callees code in
    let sealed := constr:(tree_of never (Method parameters void code) (length parameters)) in
    let t := eval cbv [tree_of explore_method explore all_arguments never map seq length rev firstn
      skipn app combine lookup N.eqb Pos.eqb may_throw] in sealed in
    change (tree_of never m _) with t
  end;
  repeat lazymatch goal with
  | |- context [Method ?parameters ?void (sealed_body ?callee)] =>
    change (Method parameters void (sealed_body callee)) with callee
  end;
  advance; rewrite ?tail_call.

#[export] Hint Resolve lower_denotes upper_denotes : denotes.

(** Splits on the comparison of doubles that is made next. *)
Ltac compare_next :=
  match goal with
  | |- context [dcmp ?unordered ?a ?b] =>
    let Hcompared := fresh "Hcompared" in
    eassert (Hcompared : compared _ _ (dcmp unordered a b))
      by (apply dcmp_compared; eauto with denotes);
    destruct Hcompared; advance
  end.

Lemma zero_test d X : d ≈ X ->
  X = Fin 0%R /\ (dcmp (-1) d (nearest_double 0 0) =? 0)%Z = true \/
  X <> Fin 0%R /\ (dcmp (-1) d (nearest_double 0 0) =? 0)%Z = false.
Proof.
  intros Hd. compare_next; [right | now left | right]; (split; [now intros -> | reflexivity]).
Qed.

(** What a test returns. *)
Definition decides (P : Prop) (result : outcome) : Prop :=
  P /\ result = Returned (Int 1) \/ ~ P /\ result = Returned (Int 0).

Lemma decides_tells P Q result : decides P result -> (P <-> Q) -> tells Q result.
Proof. unfold decides, tells. tauto. Qed.

(** [X] rounded in a direction, which is [up] or [down]. *)
Definition gives (direction : extended -> extended -> Prop) (X : extended) (result : outcome) :=
  exists d D, result = Returned (Double d) /\ d ≈ D /\ direction X D.

Lemma gives_up X d : rounds_up X d -> gives up X (Returned (Double d)).
Proof. intros (U & Hd & Hup). now exists d, U. Qed.

Lemma gives_down X d U : d ≈ U -> up (eopp X) U ->
  gives down X (Returned (Double (BinarySingleNaN.Bopp d))).
Proof.
  intros Hd%denotes_opp Hup. do 2 eexists. split; [reflexivity|]. split; [exact Hd|].
  unfold down. now rewrite eopp_involutive.
Qed.

Lemma gives_hull x low high : gives down (Fin x) low -> gives up (Fin x) high ->
  exists l u, low = Returned (Double l) /\ high = Returned (Double u) /\ hull (eq x) (Bounds l u).
Proof.
  intros (l & L & -> & Hl & Hdown) (u & U & -> & Hu & Hup). exists l, u. do 2 (split; [easy|]).
  exact (tight_hull _ l u L U Hl Hu (tight_intro _ _ _ _ _ (spans_point x) Hdown Hup)).
Qed.

Definition adds direction m := forall a b A B, a ≈ A -> b ≈ B ->
  (A = Top -> B <> Bottom) -> (A = Bottom -> B <> Top) ->
  gives direction (eadd A B) (execute m [Double a; Double b]).

Definition multiplies direction m := forall a b A B, a ≈ A -> b ≈ B ->
  gives direction (emul A B) (execute m [Double a; Double b]).

Definition divides direction m := forall a b A B, a ≈ A -> b ≈ B -> Fin 0 ≤ B ->
  gives direction (emul A (einv B)) (execute m [Double a; Double b]).

Definition takes_root direction m := forall a A, a ≈ A -> Fin 0 ≤ A ->
  gives direction (esqrt A) (execute m [Double a]).
